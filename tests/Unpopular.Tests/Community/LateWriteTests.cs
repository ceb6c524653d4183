using Marten;
using Unpopular.Community.Integration;
using Unpopular.Places.Contracts;

namespace Unpopular.Tests.Community;

public sealed class LateWriteTests
{
    [Fact]
    public async Task A_write_that_arrives_after_its_place_s_deletion_stores_nothing()
    {
        var site = await Sites.Members;
        var (place, member) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());

        // Places still answers for it, as it did for a request that was already on its way.
        await site.InScopeAsync(
            async (IDocumentSession session) =>
            {
                await PlaceDeletedHandler.Handle(new PlaceDeleted(place.Id), session, CancellationToken.None);
                await session.SaveChangesAsync();
                return true;
            }
        );

        (await member.Api.PutAsync($"{place.Api}/note", new { html = "Късно" })).Expect(HttpStatusCode.NotFound);
        (await member.Api.PutAsync($"{place.Api}/like", new { })).Expect(HttpStatusCode.NotFound);
        (await member.Api.PostAsync($"{place.Api}/comments", new { text = "Късно" })).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_stale_device_cannot_overwrite_a_note_that_was_cleared_and_written_anew()
    {
        var place = await (await (await Sites.Members).NewMemberAsync()).AddPlaceAsync();
        var (api, note) = (place.Owner.Api, $"{place.Api}/note");
        await api.PutAsync(note, new { html = "Първа" });
        var stale = await place.Owner.SignInAsync();
        var form = await stale.PageAsync(place.Page);
        await api.DeleteAsync(note);
        (await api.PutAsync(note, new { html = "Нова", version = 0 })).Expect(HttpStatusCode.OK);

        var refused = (await stale.SubmitAsync(form, "Save the note", new { text = new string('я', 5_001) }))
            .Expect(HttpStatusCode.BadRequest)
            .Page;
        (await stale.SubmitAsync(refused, "Save the note", new { text = "Стара" })).Expect(HttpStatusCode.Conflict);
    }
}
