using Unpopular.Places.Contracts;

namespace Unpopular.Tests.Community;

public sealed class LateWriteTests : SharedSiteTest
{
    [Fact]
    public async Task A_write_that_arrives_after_its_place_s_deletion_stores_nothing()
    {
        // Places still answers for the place, as it did for a request that was already on its way.
        var place = await NewPlaceAsync();
        await Site.DeliverAsync(new PlaceDeleted(place.Id));

        var note = await Stranger.Api.PutAsync($"{place.Api}/note", new { html = "Късно" });
        var like = await Stranger.Api.PutAsync($"{place.Api}/like", new { });
        var comment = await Stranger.Api.PostAsync($"{place.Api}/comments", new { text = "Късно" });

        await Site.Anyone.GetAsync(place.Api).ExpectAsync(HttpStatusCode.OK);
        note.Expect(HttpStatusCode.NotFound);
        like.Expect(HttpStatusCode.NotFound);
        comment.Expect(HttpStatusCode.NotFound);
    }
}
