namespace Unpopular.Tests.Moderation;

public sealed class HiddenPhotoTests : SharedSiteTest
{
    private AddedPlace _place;
    private JsonNode _cover;
    private JsonNode _other;

    [Fact]
    public async Task A_hidden_photo_leaves_its_place_with_its_file()
    {
        await Moderator.ModerateAsync($"photo/{_cover["id"]}", "hide");

        Assert.Equal([$"{_other["id"]}"], await _place.PhotosAsync("id"));
        await Site.Anyone.GetAsync((string)_cover["url"]).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_restored_photo_comes_back_to_its_spot()
    {
        await Moderator.ModerateAsync($"photo/{_cover["id"]}", "hide");

        await Moderator.ModerateAsync($"photo/{_cover["id"]}", "restore");

        Assert.Equal([$"{_cover["id"]}", $"{_other["id"]}"], await _place.PhotosAsync("id"));
        await Site.Anyone.GetAsync((string)_cover["url"]).ExpectAsync(HttpStatusCode.OK);
    }

    private protected override async Task ArrangeAsync()
    {
        _place = await NewPlaceAsync();
        _cover = await _place.AddSmallPhotoAsync();
        _other = await _place.AddSmallPhotoAsync();
    }
}
