using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class BinExpiryTests : SoloSiteTest
{
    [Fact]
    public async Task The_moderators_bin_lists_every_kind_the_latest_first()
    {
        var moderator = await DeleteOneOfEachAsync();

        var kinds = await moderator.Api.ListAsync<string>("/api/v1/admin/bin", "targetType");

        Assert.Equal(["place", "profile", "comment", "photo"], kinds.Take(4));
    }

    [Fact]
    public async Task Nothing_is_erased_before_thirty_days()
    {
        await Site.EmptyBinAsync();
        var moderator = await DeleteOneOfEachAsync();

        Site.Clock.Advance(TimeSpan.FromDays(29.9));
        await Site.SweepBinAsync();

        await moderator.WithTokenAsync();
        var kinds = await moderator.Api.ListAsync<string>("/api/v1/admin/bin", "targetType");
        Assert.Equal(4, kinds.Count);
    }

    [Fact]
    public async Task After_thirty_days_everything_is_erased_with_its_files()
    {
        await Site.EmptyBinAsync();
        var filesBefore = Site.StoredFiles("*.webp");
        var moderator = await DeleteOneOfEachAsync();

        await Site.EmptyBinAsync();

        await moderator.WithTokenAsync();
        Assert.Empty(await moderator.Api.ListAsync<string>("/api/v1/admin/bin", "targetType"));
        Assert.Equal(0, await Site.CountRowsAsync("community.mt_doc_comment where data ->> 'text' = 'За кошчето'"));
        Assert.Equal(filesBefore.Order(), Site.StoredFiles("*.webp").Order());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_note_outlives_its_place_with_its_title(bool isErased)
    {
        var (place, reader) = await NoteListAndDeleteAsync(isErased);

        var notes = await reader.Api.JsonAsync("/api/v1/notes");

        Assert.Equal(["Ключът е под камъка"], notes.Each<string>("text"));
        Assert.Equal(["Стара чешма"], notes.Each<string>("placeTitle"));
        Assert.Equal([true], notes.Each<bool>("isPlaceDeleted"));
        Assert.Equal([place.Id], notes.Each<long>("placeId"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_note_on_a_deleted_place_can_be_changed_and_deleted(bool isErased)
    {
        var (place, reader) = await NoteListAndDeleteAsync(isErased);

        await reader.WriteNoteAsync(place, "Вече го няма");
        Assert.Equal(["Вече го няма"], await reader.Api.ListAsync<string>("/api/v1/notes", "text"));

        await reader.Api.DeleteAsync($"{place.Api}/note").ExpectSuccessAsync();
        Assert.Empty(await reader.Api.ListAsync<string>("/api/v1/notes", "text"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_list_tells_only_its_owner_what_went(bool isErased)
    {
        var (_, reader) = await NoteListAndDeleteAsync(isErased);
        var ids = await reader.Api.ListAsync<string>("/api/v1/lists", "id");
        var device = await reader.SignInAsync();

        var own = await device.PageAsync($"/lists/{ids[0]}");
        var shared = await Site.Anyone.TextAsync($"/api/v1/lists/{ids[0]}");

        Assert.Equal("Стара чешма", own.Text(".deleted-places strong"));
        Assert.DoesNotContain("чешма", shared);
    }

    [Fact]
    public async Task Saved_places_say_which_of_them_is_in_the_bin()
    {
        var (_, reader) = await NoteListAndDeleteAsync(isErased: false);
        var device = await reader.SignInAsync();

        var page = await device.PageAsync("/?collection=saved");

        Assert.Contains("Lately deleted from the site: Стара чешма", page.Texts(".notice"));
    }

    private async Task<(AddedPlace Place, Person Reader)> NoteListAndDeleteAsync(bool isErased)
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var reader = await Site.NewMemberAsync();
        await reader.WriteNoteAsync(place, "Ключът е под камъка");
        await reader.MakeListAsync(new { name = "Лято", isShared = true }, place);
        await reader.MarkAsync(place, "save");

        await place.DeleteAsync();
        if (isErased)
            await Site.EmptyBinAsync();

        return (place, await reader.WithTokenAsync());
    }

    /// <summary>Gives the moderator who deleted them.</summary>
    private async Task<Person> DeleteOneOfEachAsync()
    {
        var moderator = await Site.NewMemberAsync(Role.Moderator);
        var standing = await Site.AddPlaceOfNewMemberAsync();
        var photo = await standing.AddSmallPhotoAsync();
        var commentId = await standing.Owner.CommentAsync(standing, "За кошчето");
        await standing.Owner.SetAvatarAsync();
        var going = await Site.AddPlaceOfNewMemberAsync();
        await going.AddSmallPhotoAsync();

        await moderator.ModerateAsync($"photo/{photo["id"]}", "delete");
        await moderator.ModerateAsync($"comment/{commentId}", "delete");
        await moderator.ModerateAsync($"profile/{standing.Owner.Name}", "remove-picture");
        await moderator.ModerateAsync($"place/{going.Id}", "delete");
        return moderator;
    }
}
