using Unpopular.Places.Catalog;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Tests.Places;

/// <summary>What is refused, abandoned or deleted leaves no file and no row.</summary>
public sealed class LeftoverTests : SoloSiteTest
{
    /// <summary>It is smaller than the smallest copy, so it is stored as one file.</summary>
    private static byte[] SmallPicture => Pictures.Make(width: 60, height: 40);

    [Fact]
    public async Task A_damaged_photo_leaves_no_file()
    {
        var place = await NewPlaceAsync();
        var before = Site.StoredFiles();

        var answer = await UploadAsync(place, SmallPicture[..^150]);

        answer.ErrorOf("file");
        Assert.Equal(before, Site.StoredFiles());
    }

    [Fact]
    public async Task Of_twelve_photos_at_once_only_ten_are_kept()
    {
        var place = await NewPlaceAsync();
        var before = Site.StoredFiles();

        var uploads = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => UploadAsync(place, SmallPicture)));

        var refused = uploads.Where(answer => answer.Status != HttpStatusCode.Created);
        Assert.All(refused, answer => Assert.Contains("at most 10", answer.ErrorOf("photos")));
        var photos = await place.PhotosAsync("id");
        Assert.Equal(10, photos.Count);
        Assert.Equal(before.Length + 10, Site.StoredFiles().Length);
    }

    [Fact]
    public async Task Only_the_photo_of_an_abandoned_form_is_swept_after_a_day()
    {
        var place = await NewPlaceAsync();
        await UploadAsync(place, SmallPicture).ExpectSuccessAsync();
        var before = Site.StoredFiles();
        var device = await place.Owner.SignInAsync();
        await device.SubmitNewPlaceAsync(new { photos = SmallPicture }).ExpectAsync(HttpStatusCode.BadRequest);
        Assert.Equal(before.Length + 1, Site.StoredFiles().Length);

        Site.Clock.Advance(TimeSpan.FromDays(Drafts.DaysKept + 1));
        await Site.RunNowAsync<UploadSweeper>();

        Assert.Equal(before.Order(), Site.StoredFiles().Order());
    }

    [Fact]
    public async Task A_place_whose_time_in_the_bin_is_over_leaves_no_file_listing_or_revision()
    {
        await Site.EmptyBinAsync();
        var before = await TakeStockAsync();
        var place = await NewPlaceAsync();
        await UploadAsync(place, SmallPicture).ExpectSuccessAsync();

        await DeleteAsync(place);
        await Site.EmptyBinAsync();

        Assert.Equal(before, await TakeStockAsync());
    }

    [Fact]
    public async Task The_other_modules_hear_of_an_erased_place()
    {
        var place = await NewPlaceAsync();

        await DeleteAsync(place);

        var messages = await Site.MessagesDuringAsync(Site.EmptyBinAsync);

        Assert.Contains(new PlaceDeleted(place.Id, "Стара чешма"), messages);
    }

    private static Task<Answer> UploadAsync(AddedPlace place, byte[] file) =>
        place.Owner.Api.UploadAsync(HttpMethod.Post, $"{place.Api}/photos", file);

    private async Task<AddedPlace> NewPlaceAsync()
    {
        var owner = await Site.NewMemberAsync();
        return await owner.AddPlaceAsync();
    }

    private async Task DeleteAsync(AddedPlace place)
    {
        await place.Owner.Api.DeleteAsync(place.Api).ExpectSuccessAsync();
        await Site.SettleAsync();
    }

    private async Task<(int Files, long Listed, long Revisions)> TakeStockAsync()
    {
        var listed = await Site.CountRowsAsync("places.listing");
        var revisions = await Site.CountRowsAsync("places.mt_doc_revision");
        return (Site.StoredFiles().Length, listed, revisions);
    }
}
