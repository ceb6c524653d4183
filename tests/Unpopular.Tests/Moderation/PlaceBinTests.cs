namespace Unpopular.Tests.Moderation;

public sealed class PlaceBinTests : SharedSiteTest
{
    private AddedPlace _place;

    [Fact]
    public async Task A_deleted_place_returns_with_its_photos_comments_and_likes()
    {
        var photo = await _place.AddSmallPhotoAsync();
        await Stranger.CommentAsync(_place, "Бях там");
        await Stranger.MarkAsync(_place, "like");
        await Site.SettleAsync();
        var before = await _place.ReadAsync();
        await _place.DeleteAsync();

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.OK);
        await Site.SettleAsync();

        var after = await _place.ReadAsync();
        Assert.Equal(before.ToJsonString(), after.ToJsonString());
        Assert.Equal(1, (int)after["likes"]);
        Assert.Equal(["Бях там"], await Site.Anyone.ListAsync<string>($"{_place.Api}/comments", "text"));
        await Site.Anyone.GetAsync((string)photo["url"]).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_restored_place_has_its_history_and_suggestions()
    {
        await _place.EditAsync(new { version = 1, title = "Нова чешма" });
        var suggestion = await _place.SuggestAsync(Stranger, new { version = 2, city = "Трън" });
        await _place.DeleteAsync();
        await Stranger.Api.GetAsync(suggestion).ExpectAsync(HttpStatusCode.NotFound);

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.OK);

        Assert.Equal([2, 1], await Owner.Api.ListAsync<int>($"{_place.Api}/revisions", "version"));
        await Stranger.Api.GetAsync(suggestion).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_deleted_place_is_gone_for_everyone_at_once()
    {
        var photo = await _place.AddSmallPhotoAsync();
        var commentId = await Stranger.CommentAsync(_place, "Бях там");

        await _place.DeleteAsync();

        string[] paths =
        [
            _place.Api,
            _place.Page,
            $"{_place.Api}/comments",
            $"/comments/{commentId}",
            (string)photo["url"],
        ];
        foreach (var path in paths)
            await Owner.Api.GetAsync(path).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_stranger_does_not_learn_that_a_place_is_in_the_bin()
    {
        await _place.DeleteAsync();

        await RestoreAsync(Stranger).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_author_cannot_undo_a_moderator_s_deletion()
    {
        await Moderator.ModerateAsync($"place/{_place.Id}", "delete");

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task A_moderator_can_make_an_author_s_deletion_final_for_them()
    {
        await _place.DeleteAsync();

        await Moderator.ModerateAsync($"place/{_place.Id}", "delete");

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task The_title_of_a_hidden_place_stays_hidden_in_the_bin()
    {
        var reader = await Site.NewMemberAsync();
        await reader.WriteNoteAsync(_place, "Лично");
        await Moderator.ModerateAsync($"place/{_place.Id}", "hide");

        await _place.DeleteAsync();

        Assert.Equal(["A deleted place"], await reader.Api.ListAsync<string>("/api/v1/notes", "placeTitle"));
    }

    [Fact]
    public async Task A_moderator_brings_back_what_an_author_deleted()
    {
        await _place.DeleteAsync();

        await RestoreAsync(Moderator).ExpectAsync(HttpStatusCode.OK);

        await Site.Anyone.GetAsync(_place.Api).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_hidden_place_does_not_become_public_by_way_of_the_bin()
    {
        await Moderator.ModerateAsync($"place/{_place.Id}", "hide");
        await _place.DeleteAsync();

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.OK);

        await Site.Anyone.GetAsync(_place.Api).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_fragile_place_returns_with_its_true_point_and_the_same_circle()
    {
        await _place.EditAsync(new { version = 1, isFragile = true });
        var circle = await _place.ReadAsync();
        await _place.DeleteAsync();

        var restored = await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.OK);

        var shown = await _place.ReadAsync();
        Assert.Equal(42.123456789, (double)restored.Json["latitude"]);
        Assert.Equal((double)circle["latitude"], (double)shown["latitude"]);
    }

    [Fact]
    public async Task A_like_that_left_meanwhile_is_not_counted_after_the_return()
    {
        var leaver = await Site.NewMemberAsync();
        await leaver.MarkAsync(_place, "like");
        await Site.SettleAsync();
        await _place.DeleteAsync();
        await leaver.DeleteAccountAsync(keepContent: true);

        await RestoreAsync(Owner).ExpectAsync(HttpStatusCode.OK);
        await Site.SettleAsync();

        var restored = await _place.ReadAsync();
        Assert.Equal(0, (int)restored["likes"]);
    }

    [Fact]
    public async Task The_author_s_page_of_the_bin_restores_a_place()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var device = await place.Owner.SignInAsync();
        var bin = await device.SubmitAsync($"/places/{place.Id}/delete", "Delete the place").RedirectsAsync();

        var next = await device.SubmitAsync(bin, "Restore").RedirectsAsync();

        Assert.Equal(place.Page, next);
        await Site.Anyone.GetAsync(place.Api).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Whoever_deletes_is_told_what_others_have_added()
    {
        var other = await Site.NewMemberAsync();
        await Owner.CommentAsync(_place, "Моят не се брои");
        await other.CommentAsync(_place, "Бях там");
        await other.MarkAsync(_place, "like");
        await other.WriteNoteAsync(_place, "Ключът е под камъка");
        await other.MakeListAsync(new { name = "Лято" }, _place);

        var ownPage = await OwnerDevice.PageAsync($"/places/{_place.Id}/delete");
        var moderatorsPage = await ModeratorDevice.PageAsync($"/admin/content/place/{_place.Id}");

        string[] expected = ["Comments by others 1", "Likes 1", "Private notes 1", "Lists 1"];
        Assert.Equal(expected, ownPage.Texts(".amounts li"));
        Assert.Equal(expected, moderatorsPage.Texts(".amounts li"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Deleting_an_account_erases_its_bin_at_once(bool keepContent)
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await place.DeleteAsync();

        await place.Owner.DeleteAccountAsync(keepContent);

        Assert.Equal(0, await Site.CountRowsAsync($"places.mt_doc_binnedplace where id = {place.Id}"));
    }

    [Fact]
    public async Task A_former_member_s_suggestion_is_erased_from_the_bin()
    {
        var leaver = await Site.NewMemberAsync();
        await _place.SuggestAsync(leaver, new { version = 1, city = "Тайноселско" });
        await _place.DeleteAsync();

        await leaver.DeleteAccountAsync(keepContent: true);

        Assert.Equal(0, await Site.CountRowsAsync("places.mt_doc_binnedplace where data::text like '%Тайноселско%'"));
    }

    [Fact]
    public async Task A_member_s_data_holds_their_places_in_the_bin()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var photo = await place.AddSmallPhotoAsync();
        await place.DeleteAsync();

        var files = await place.Owner.ExportAccountAsync();

        Assert.Contains("Стара чешма", files["places/deleted-places.json"]);
        Assert.Contains($"places/photos/{place.Id}-{photo["id"]}.webp", files.Keys);
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();

    private Task<Answer> RestoreAsync(Person person) => person.Api.PostAsync($"{_place.Api}/restore");
}
