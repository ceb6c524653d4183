namespace Unpopular.Tests.Moderation;

/// <summary>Photos, comments and profile pictures that someone other than their author deletes.</summary>
public sealed class ContentBinTests : SharedSiteTest
{
    private AddedPlace _place;

    [Fact]
    public async Task A_photo_that_a_moderator_deleted_leaves_with_its_file()
    {
        var photo = await _place.AddSmallPhotoAsync();

        await Moderator.ModerateAsync($"photo/{photo["id"]}", "delete");

        Assert.Empty(await _place.PhotosAsync("id"));
        await Site.Anyone.GetAsync((string)photo["url"]).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_deleted_photo_returns_to_its_spot()
    {
        var cover = await _place.AddSmallPhotoAsync();
        var other = await _place.AddSmallPhotoAsync();
        await Moderator.Api.DeleteAsync($"{_place.Api}/photos/{cover["id"]}").ExpectSuccessAsync();

        await Moderator.ModerateAsync($"photo/{cover["id"]}", "restore");

        Assert.Equal([$"{cover["id"]}", $"{other["id"]}"], await _place.PhotosAsync("id"));
        await Site.Anyone.GetAsync((string)cover["url"]).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task An_author_cannot_restore_the_photo_that_a_moderator_deleted()
    {
        var photo = await _place.AddSmallPhotoAsync();
        await Moderator.ModerateAsync($"photo/{photo["id"]}", "delete");

        await Owner.Api.PostAsync($"{_place.Api}/photos/{photo["id"]}/restore").ExpectAsync(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task One_s_own_photo_is_erased_at_once()
    {
        var photo = await _place.AddSmallPhotoAsync();

        await Owner.Api.DeleteAsync($"{_place.Api}/photos/{photo["id"]}").ExpectSuccessAsync();

        await Moderator.Api.GetAsync($"/api/v1/admin/content/photo/{photo["id"]}").ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_owner_can_restore_another_s_photo_that_they_removed()
    {
        var kept = await NewPlaceAsync(await Site.NewMemberAsync());
        var photo = await _place.AddSmallPhotoAsync();
        await Moderator.MergeAsync(_place, into: kept);
        await kept.Owner.Api.DeleteAsync($"{kept.Api}/photos/{photo["id"]}").ExpectSuccessAsync();
        var inBin = await kept.Owner.Api.ListAsync<string>("/api/v1/account/bin", "photoId");

        await kept.Owner.Api.PostAsync($"{kept.Api}/photos/{Assert.Single(inBin)}/restore").ExpectSuccessAsync();

        Assert.Equal([$"{photo["id"]}"], await kept.PhotosAsync("id"));
    }

    [Fact]
    public async Task A_deleted_comment_returns_with_its_votes()
    {
        var id = await Stranger.CommentAsync(_place, "Бях там");
        await Owner.Api.PostAsync($"/api/v1/comments/{id}/vote", new { value = 1 }).ExpectSuccessAsync();
        await Moderator.ModerateAsync($"comment/{id}", "delete");
        Assert.Empty(await Site.Anyone.ListAsync<string>($"{_place.Api}/comments", "text"));

        await Moderator.ModerateAsync($"comment/{id}", "restore");

        var comments = await Site.Anyone.JsonAsync($"{_place.Api}/comments");
        Assert.Equal(["Бях там"], comments.Each<string>("text"));
        Assert.Equal([1], comments.Each<int>("score"));
    }

    [Fact]
    public async Task A_removed_profile_picture_returns()
    {
        var member = await Site.NewMemberAsync();
        var url = await member.SetAvatarAsync();
        await Moderator.ModerateAsync($"profile/{member.Name}", "remove-picture");
        await Site.Anyone.GetAsync(url).ExpectAsync(HttpStatusCode.NotFound);

        await Moderator.ModerateAsync($"profile/{member.Name}", "restore");

        await Site.Anyone.GetAsync(url).ExpectAsync(HttpStatusCode.OK);
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync();
}
