using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class EditingBrowserTests : MemberBrowserTest
{
    private static readonly MouseMoveOptions InSteps = new() { Steps = 4 };

    [Fact]
    public async Task The_mouse_drags_the_pin_over_a_map_that_stays_still()
    {
        var page = await OpenFormWithPinAsync();
        var town = page.Locator(".town[data-name=Plovdiv]");
        var townBefore = await town.CentreAsync();

        await GrabPinAndMoveAsync(page, right: 60, down: -40);
        await Expect(page.Field("Position")).ToHaveValueAsync(new Regex(@"^42\.0\d{4}, 25\.0\d{4}$"));
        await Expect(Pin(page)).ToHaveCSSAsync("cursor", "grabbing");
        await DropPinAsync(page);

        Assert.Equal(townBefore, await town.CentreAsync());
    }

    [Fact]
    public async Task The_form_proposes_a_kind_from_the_title_and_a_kind_sets_the_category()
    {
        var page = await OpenFormWithPinAsync();
        var kind = page.Field("Kind");

        await page.Locator("[name=title]").FillAsync("Тихият водопад");
        await kind.FocusAsync();
        await Expect(kind.Locator("option:checked")).ToHaveTextAsync("From the title: Waterfall");
        await Expect(page.Field("Nature")).ToBeCheckedAsync();

        await kind.SelectOptionAsync("fortress");
        await Expect(page.Field("Building")).ToBeCheckedAsync();
    }

    [Fact]
    public async Task The_pin_cannot_leave_the_country()
    {
        var page = await OpenFormWithPinAsync();
        await GrabPinAndMoveAsync(page, right: 60, down: -40);
        await DropPinAsync(page);
        var inside = await page.Field("Position").InputValueAsync();

        await GrabPinAndMoveAsync(page, right: -60, down: 190);
        await page.Mouse.UpAsync();

        await Expect(page.Locator("#location-status")).ToContainTextAsync("lies outside Bulgaria");
        await Expect(page.Field("Position")).ToHaveValueAsync(inside);
    }

    [Fact]
    public async Task The_keys_move_the_pin_along_a_grid()
    {
        var page = await OpenFormWithPinAsync();
        var field = page.Field("Position");
        await GrabPinAndMoveAsync(page, right: 60, down: -40);
        await DropPinAsync(page);
        var before = await field.InputValueAsync();

        await page.Field("Snap to a 100 m grid").CheckAsync();
        await Pin(page).PressAsync("ArrowRight");

        await Expect(field).Not.ToHaveValueAsync(before);
        await Expect(field).ToHaveValueAsync(new Regex(@"^42\.\d{3}00, 25\.\d{3}00$"));
        await ExpectSavedAtAsync(page, "Връх с мишка", await field.InputValueAsync());
    }

    [Fact]
    public async Task A_finger_places_and_drags_the_pin_and_draws_a_trail()
    {
        var page = await OpenFormAsync(Phone);

        await PlacePinByTapAsync(page);
        await DragPinWestByFingerAsync(page);
        var position = await page.Field("Position").InputValueAsync();
        await DrawTrailByTapsAsync(page);

        await ExpectSavedAtAsync(page, "Пътека с пръст", position);
        await page.Locator(".getting-there").ScrollIntoViewIfNeededAsync();
        await Expect(page.Locator("path.shape")).ToHaveCountAsync(1);
    }

    // The two places lie apart, so that neither is offered as a duplicate of the other.
    [Theory]
    [InlineData(true, 43.25, "43.25000, 26.75000")]
    [InlineData(false, 43.5, "43.50000, 26.75000")]
    public async Task A_geotagged_photo_gives_the_position_and_survives_a_refusal(
        bool scripts,
        double latitude,
        string position
    )
    {
        var page = await OpenFormAsync(Phone.WithScripts(scripts));
        await ChoosePhotosAsync(page, Pictures.TakenAt(latitude, 26.75), Pictures.Make(width: 700));

        await page.Field("Title").FillAsync("Shit happens");
        await page.Button("Add the place").ClickAsync();
        await Expect(page.Field("Title")).ToHaveAccessibleDescriptionAsync("Please leave out the word “Shit”.");
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(2);

        await page.Field("Caption").Last.FillAsync("Отгоре");
        await page.Button("Make it the cover").ClickAsync();
        await Expect(page.Field("Caption").First).ToHaveValueAsync("Отгоре");

        await ExpectSavedAtAsync(page, "От снимка", position);
        await Expect(page.Locator(".gallery .photo").First).ToHaveAttributeAsync("width", "700");
    }

    [Fact]
    public async Task The_map_s_menu_starts_a_place()
    {
        var existing = await NewPlaceAsync();
        var page = await OpenAsAsync(await NewMemberAsync(), existing.Page, Desktop);

        await page.Map().RightClickAsync();
        await page.Link("Add a place here").PressAsync("Enter");

        await Expect(Pin(page)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task The_form_says_what_goes_wrong_as_it_happens()
    {
        await NewPlaceAsync(new { title = "Белият камък", location = "42.3,26.3" });
        var page = await OpenFormAsync(Desktop.At(42.301f, 26.301f));

        await page.Field("Title").FillAsync("Бял камък");
        await page.Button("Use my location").ClickAsync();
        await Expect(page.Field("Position")).ToHaveValueAsync("42.30100, 26.30100");
        await Expect(page.Link("Белият камък")).ToBeVisibleAsync();

        await ChoosePhotosAsync(page, "text"u8.ToArray());
        await Expect(page.Alert()).ToContainTextAsync("not a JPEG");
        await page.Button("Dismiss").ClickAsync();

        await page.Context.SetOfflineAsync(true);
        await ChoosePhotosAsync(page, Pictures.Make());
        await Expect(page.Alert()).ToContainTextAsync("cannot be reached");
        await page.Context.SetOfflineAsync(false);
        await page.Button("Try again").ClickAsync();
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(1);

        await ExpectAccessibleAsync(page);
        await page.Button("Add the place").ClickAsync();
        await Expect(page.Locator("#duplicate-question")).ToContainTextAsync("Белият камък");
        await ExpectSavedAtAsync(page, "Бял камък", "42.30100, 26.30100");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_suggestion_goes_through_the_mail_to_acceptance(bool scripts)
    {
        var device = Phone.WithScripts(scripts);
        var place = await NewPlaceAsync();
        var suggester = await NewMemberAsync();

        var suggestersPage = await OpenAsAsync(suggester, $"/places/{place.Id}/suggest", device);
        await SuggestAsync(suggestersPage, "42.2, 25.6", "Топла вода под ореха.");

        var request = await place.Owner.MailAsync("suggested change");
        var ownersPage = await OpenAsAsync(place.Owner, new Uri(request.Link()).AbsolutePath, device);
        await Expect(ownersPage.Locator("ins")).ToHaveTextAsync(["42.20000, 25.60000", "Топла"]);
        await Expect(ownersPage.Locator(scripts ? ".pin" : ".still-map circle")).ToHaveCountAsync(2);
        if (scripts)
            await ExpectAccessibleAsync(ownersPage);

        await ownersPage.Button("Accept").ClickAsync();
        await Expect(ownersPage.Locator(".tag")).ToHaveTextAsync("accepted");

        var acceptance = await suggester.MailAsync("was accepted");
        await suggestersPage.GotoAsync(acceptance.Link());
        await Expect(suggestersPage.Locator(".prose")).ToHaveTextAsync("Топла вода под ореха.");

        string[] ownersPaths = [$"/places/{place.Id}/history", $"/places/{place.Id}/edit", "/account/places"];
        if (scripts)
            await ExpectEachAccessibleAsync(ownersPage, ownersPaths);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_author_deletes_their_place(bool scripts)
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(place.Owner, $"/places/{place.Id}/delete", Phone.WithScripts(scripts));

        await page.Button("Delete the place").ClickAsync();

        await Expect(page.Locator(".rows")).ToContainTextAsync("Стара чешма");
        await page.GotoAsync("/account/places");
        await Expect(page.Locator(".empty")).ToContainTextAsync("No places of yours yet");
    }

    private static ILocator Pin(IPage page) => page.Locator(".draggable-pin");

    private static Task ChoosePhotosAsync(IPage page, params byte[][] photos) =>
        page.Field("Photos").ChooseFilesAsync("IMG_1.jpg", "image/jpeg", photos);

    /// <summary>Moves the pin by so many pixels, and keeps the mouse's button down.</summary>
    private static async Task GrabPinAndMoveAsync(IPage page, int right, int down)
    {
        var start = await Pin(page).CentreAsync();
        await page.Mouse.MoveAsync(start.X, start.Y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(start.X + right, start.Y + down, InSteps);
    }

    /// <summary>Waits for the form's last reaction to a new position, which is to look for duplicates.</summary>
    private static async Task DropPinAsync(IPage page) =>
        await page.RunAndWaitForRequestFinishedAsync(
            () => page.Mouse.UpAsync(),
            new() { Predicate = request => request.Url.Contains("/places/duplicates") }
        );

    private static async Task PlacePinByTapAsync(IPage page)
    {
        await page.Locator(".pin-map").ScrollIntoViewIfNeededAsync();
        await page.Map().TapAsync();

        await Expect(page.Field("Position")).ToHaveValueAsync(new Regex(@"^42\.\d+, 25\.\d+$"));
    }

    private static async Task DragPinWestByFingerAsync(IPage page)
    {
        var start = await Pin(page).CentreAsync();
        var finger = await Finger.OnAsync(page);

        await finger.PressAsync(start.X, start.Y);
        await finger.MoveAsync(start.X - 20, start.Y);
        await finger.MoveAsync(start.X - 45, start.Y);
        await Expect(page.Field("Position")).ToHaveValueAsync(new Regex(@"^42\.\d+, 24\.\d+$"));
        await finger.LiftAsync();
    }

    private static async Task DrawTrailByTapsAsync(IPage page)
    {
        await page.GetByText("A trail or an area").ClickAsync();
        await page.Button("Draw a trail").ClickAsync();
        await page.Map().TapAtAsync(x: 170, y: 190);
        await page.Map().TapAtAsync(x: 215, y: 190);

        await Expect(page.Field("GeoJSON")).ToHaveValueAsync(new Regex("LineString"));
    }

    private static async Task SuggestAsync(IPage page, string position, string description)
    {
        await page.Field("Position").FillAsync(position);
        await page.Field("Description").FillAsync(description);
        await page.Button("Send the suggestion").ClickAsync();

        await Expect(page.Banner()).ToContainTextAsync("Your suggestion is sent");
        await Expect(page.Button("Accept")).ToHaveCountAsync(0);
    }

    private static async Task ExpectSavedAtAsync(IPage page, string title, string position)
    {
        await page.Field("Title").FillAsync(title);
        await page.Button("Add the place").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync(title);
        await Expect(page.Locator(".coordinates > span")).ToHaveTextAsync(position);
    }

    private async Task<IPage> OpenFormAsync(Device device) =>
        await OpenAsAsync(await NewMemberAsync(), "/places/new", device);

    /// <summary>The pin stands south of Plovdiv, near the border.</summary>
    private async Task<IPage> OpenFormWithPinAsync()
    {
        var page = await OpenFormAsync(Desktop);
        await page.Field("Position").FillAsync("geo:41.9,24.7");
        await Expect(Pin(page)).ToHaveCSSAsync("cursor", "grab");
        return page;
    }
}
