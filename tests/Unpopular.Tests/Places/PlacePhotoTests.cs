using ImageMagick;

namespace Unpopular.Tests.Places;

public sealed class PlacePhotoTests : SharedSiteTest
{
    private static byte[] SmallPicture => Pictures.Make(width: 60, height: 40);

    [Fact]
    public async Task An_obscene_caption_is_refused()
    {
        var place = await NewPlaceAsync();
        var photo = await place.AddSmallPhotoAsync();

        var answer = await LabelAsync(place, photo, new { caption = "shit" });

        answer.ErrorOf("caption");
    }

    [Fact]
    public async Task The_gallery_follows_the_order_and_the_captions_that_the_owner_gives()
    {
        var place = await NewPlaceAsync();
        await place.AddSmallPhotoAsync();
        var second = await place.AddSmallPhotoAsync();

        await LabelAsync(
                place,
                second,
                new
                {
                    index = 0,
                    caption = Sites.Markup,
                    credit = "Аз",
                }
            )
            .ExpectAsync(HttpStatusCode.OK);

        var page = await Site.Anyone.PageAsync(place.Page);
        var images = page.QuerySelectorAll(".gallery .photo");
        Assert.Equal(Sites.Markup, images[0].GetAttribute("alt"));
        Assert.Equal("lazy", images[1].GetAttribute("loading"));
    }

    [Fact]
    public async Task The_gallery_offers_a_photo_in_each_of_its_true_widths()
    {
        var place = await NewPlaceAsync();
        await place.AddPhotoAsync(width: 1500);

        var page = await Site.Anyone.PageAsync(place.Page);

        var image = page.QuerySelector(".gallery .photo");
        Assert.Equal("1500", image.GetAttribute("width"));
        Assert.Equal("600", image.GetAttribute("height"));

        var urlsByWidth = UrlsByWidth(image.GetAttribute("srcset"));
        Assert.Equal(["480w", "800w", "1400w", "1500w"], urlsByWidth.Keys);
        foreach (var (width, url) in urlsByWidth)
        {
            var file = await Site.Anyone.GetAsync(url).ExpectSuccessAsync();
            Assert.Equal(width, $"{new MagickImageInfo(file.Bytes).Width}w");
        }
    }

    [Fact]
    public async Task Without_scripts_the_form_removes_the_photo_that_was_moved_to_the_front()
    {
        var place = await NewPlaceAsync();
        var kept = await place.AddSmallPhotoAsync();
        var removed = await place.AddSmallPhotoAsync();
        await LabelAsync(place, kept, new { caption = Sites.Markup }).ExpectSuccessAsync();

        // Of the buttons with these words, the first photo's are pressed.
        var afterMoving = await OwnerDevice.SubmitAsync(place.EditPage(), "Move later").ExpectSuccessAsync();
        var afterRemoving = await OwnerDevice.SubmitAsync(afterMoving.Page, "Remove the photo").ExpectSuccessAsync();
        await OwnerDevice.SubmitAsync(afterRemoving.Page, "Save changes").RedirectsAsync();
        await Site.SettleAsync();

        Assert.Equal([Sites.Markup], await place.PhotosAsync("caption"));
        await Site.Anyone.GetAsync((string)removed["url"]).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_forgotten_photo_joins_its_place_once()
    {
        var owner = await Site.NewMemberAsync();
        var device = await owner.SignInAsync();
        var withoutPhoto = new { title = "Забравената снимка", location = "43.6, 24.1" };
        var withPhoto = new
        {
            withoutPhoto.title,
            withoutPhoto.location,
            photos = SmallPicture,
        };
        var page = await device.SubmitNewPlaceAsync(withoutPhoto).RedirectsAsync();

        var first = await device.SubmitNewPlaceAsync(withPhoto);
        var second = await device.SubmitNewPlaceAsync(withPhoto);

        Assert.Equal(page, first.RedirectedTo);
        Assert.Equal(page, second.RedirectedTo);
        var place = new AddedPlace(owner, PlacePages.IdOf(page), page);
        Assert.Single(await place.PhotosAsync("id"));
    }

    [Fact]
    public async Task A_stale_form_keeps_the_labels_that_were_given_meanwhile()
    {
        var place = await NewPlaceAsync();
        var photo = await place.AddSmallPhotoAsync();
        var staleForm = await OwnerDevice.PageAsync(place.EditPage());
        await LabelAsync(place, photo, new { caption = "Иван" }).ExpectSuccessAsync();
        await LabelAsync(place, photo, new { caption = "", credit = "Иван" }).ExpectSuccessAsync();

        var conflict = await OwnerDevice.SubmitAsync(staleForm, "Save changes", new { photos = SmallPicture });
        conflict.Expect(HttpStatusCode.Conflict);
        await OwnerDevice.SubmitAsync(conflict.Page, "Save changes").RedirectsAsync();

        Assert.Equal(["Иван", ""], await place.PhotosAsync("credit"));
    }

    [Fact]
    public async Task No_one_can_use_a_photo_from_another_s_form()
    {
        var refused = await OwnerDevice.SubmitNewPlaceAsync(new { photos = SmallPicture });
        var photo = refused.Expect(HttpStatusCode.BadRequest).Page.Attribute("[name=photo]", "value");

        var answer = await StrangerDevice.SubmitNewPlaceAsync(
            new
            {
                title = "Чужда снимка",
                location = "43.0, 26.0",
                photo,
            }
        );

        answer.Expect(HttpStatusCode.BadRequest);
    }

    private static Task<Answer> LabelAsync(AddedPlace place, JsonNode photo, object labels) =>
        place.Owner.Api.PutAsync($"{place.Api}/photos/{photo["id"]}", labels);

    private static Dictionary<string, string> UrlsByWidth(string srcset)
    {
        var urlsAndWidths = srcset.Split(", ").Select(source => source.Split(' '));
        return urlsAndWidths.ToDictionary(source => source[1], source => source[0]);
    }
}
