using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class EditingBrowserTests : MemberBrowserTest
{
    [Fact]
    public async Task The_pin_is_dragged_by_mouse_and_keys_over_a_still_map_and_cannot_leave_the_country()
    {
        var page = await OpenFormAsync(Desktop);
        var (field, pin) = (page.Field("Position"), page.Locator(".draggable-pin"));
        await field.FillAsync("geo:41.9,24.7");
        await Expect(pin).ToHaveCSSAsync("cursor", "grab");
        var town = page.Locator(".town[data-name=Plovdiv]");
        var (start, ground) = (await CentreAsync(pin), await CentreAsync(town));

        await page.Mouse.MoveAsync(start.X, start.Y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(start.X + 60, start.Y - 40, new() { Steps = 4 });
        await Expect(field).ToHaveValueAsync(new Regex(@"^42\.0\d{4}, 25\.0\d{4}$"));
        await Expect(pin).ToHaveCSSAsync("cursor", "grabbing");
        await page.RunAndWaitForRequestFinishedAsync(
            () => page.Mouse.UpAsync(),
            new() { Predicate = request => request.Url.Contains("Duplicates") }
        );
        Assert.Equal(ground, await CentreAsync(town));

        var inside = await field.InputValueAsync();
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(start.X, start.Y + 150, new() { Steps = 4 });
        await page.Mouse.UpAsync();
        await Expect(page.Locator("#location-status")).ToContainTextAsync("lies outside Bulgaria");
        await Expect(field).ToHaveValueAsync(inside);

        await page.Field("Snap to a 100 m grid").CheckAsync();
        await pin.PressAsync("ArrowRight");
        await Expect(field).ToHaveValueAsync(new Regex($@"^(?!{inside})42\.\d{{3}}00, 25\.\d{{3}}00$"));
        await ExpectSavedAtAsync(page, "Връх с мишка", await field.InputValueAsync());
    }

    [Fact]
    public async Task A_finger_places_and_drags_the_pin_and_draws_a_trail()
    {
        var page = await OpenFormAsync(Phone);
        var (map, field) = (page.GetByRole(AriaRole.Application), page.Field("Position"));
        await page.Locator(".pin-map").ScrollIntoViewIfNeededAsync();
        await map.TapAsync();
        await Expect(field).ToHaveValueAsync(new Regex(@"^42\.\d+, 25\.\d+$"));

        var (tapped, start) = (await field.InputValueAsync(), await CentreAsync(page.Locator(".draggable-pin")));
        var touch = await page.Context.NewCDPSessionAsync(page);
        foreach (var (type, moved) in new[] { ("touchStart", 0), ("touchMove", 20), ("touchMove", 45) })
            await touch.SendAsync(
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = new[] { new { x = start.X - moved, y = start.Y } } }
            );
        await Expect(field).ToHaveValueAsync(new Regex($@"^{tapped[..3]}\d+, 24\.\d+$"));
        await touch.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = "touchEnd", ["touchPoints"] = Array.Empty<object>() }
        );
        var dragged = await field.InputValueAsync();

        await page.GetByText("A trail or an area").ClickAsync();
        await page.Button("Draw a trail").ClickAsync();
        foreach (var x in new[] { 170, 215 })
            await map.TapAsync(
                new()
                {
                    Position = new() { X = x, Y = 190 },
                }
            );
        await Expect(page.Field("GeoJSON")).ToHaveValueAsync(new Regex("LineString"));
        await ExpectSavedAtAsync(page, "Пътека с пръст", dragged);
        await page.Locator(".getting-there").ScrollIntoViewIfNeededAsync();
        await Expect(page.Locator("path.shape")).ToHaveCountAsync(1);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_geotagged_photo_gives_the_position_and_survives_a_refusal(bool scripts)
    {
        var page = await OpenFormAsync(Phone, options => options.JavaScriptEnabled = scripts);
        var latitude = scripts ? 43.25 : 43.5;
        FilePayload Photo(byte[] content) =>
            new()
            {
                Name = "IMG_1.jpg",
                MimeType = "image/jpeg",
                Buffer = content,
            };
        await page.Field("Photos")
            .SetInputFilesAsync([Photo(Pictures.TakenAt(latitude, 26.75)), Photo(Pictures.Make(width: 700))]);
        await page.Field("Title").FillAsync("Shit happens");
        await page.Button("Add the place").ClickAsync();

        await Expect(page.Field("Title")).ToHaveAccessibleDescriptionAsync("Please leave out the word “Shit”.");
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(2);
        await page.Field("Caption").Last.FillAsync("Отгоре");
        await page.Button("Make it the cover").ClickAsync();
        await Expect(page.Field("Caption").First).ToHaveValueAsync("Отгоре");
        await ExpectSavedAtAsync(page, "От снимка", FormattableString.Invariant($"{latitude:F5}, 26.75000"));
        await Expect(page.Locator(".gallery .photo").First).ToHaveAttributeAsync("width", "700");
    }

    [Fact]
    public async Task The_map_s_menu_starts_a_place_and_the_form_says_what_goes_wrong_as_it_happens()
    {
        var existing = await (await (await Site).NewMemberAsync()).AddPlaceAsync(
            new { title = "Белият камък", location = "42.3,26.3" }
        );
        var page = await OpenFormAsync(Desktop, options =>
            (options.Permissions, options.Geolocation) = (
                ["geolocation"],
                new() { Latitude = 42.301f, Longitude = 26.301f }
            )
        );
        await page.GotoAsync(existing.Page);
        await page.GetByRole(AriaRole.Application).ClickAsync(new() { Button = MouseButton.Right });
        await page.Link("Add a place here").PressAsync("Enter");
        await Expect(page.Locator(".draggable-pin")).ToBeVisibleAsync();

        await page.Field("Title").FillAsync("Бял камък");
        await page.Button("Use my location").ClickAsync();
        await Expect(page.Field("Position")).ToHaveValueAsync("42.30100, 26.30100");
        await Expect(page.Link("Белият камък")).ToBeVisibleAsync();

        await page.Field("Photos")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "notes.jpg",
                    MimeType = "image/jpeg",
                    Buffer = "text"u8.ToArray(),
                }
            );
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not a JPEG");
        await page.Button("Dismiss").ClickAsync();
        await page.Context.SetOfflineAsync(true);
        await page.Field("Photos")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "view.jpg",
                    MimeType = "image/jpeg",
                    Buffer = Pictures.Make(),
                }
            );
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("cannot be reached");
        await page.Context.SetOfflineAsync(false);
        await page.Button("Try again").ClickAsync();
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(1);
        await ExpectAccessibleAsync(page);
        await ExpectSavedAtAsync(page, "Бял камък", "42.30100, 26.30100");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_suggestion_goes_through_the_mail_to_acceptance(bool scripts)
    {
        var site = await Site;
        var (place, suggester) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
        var page = await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts);
        await SignInAsync(page, suggester, $"/places/{place.Id}/suggest");
        await page.Field("Position").FillAsync("42.2, 25.6");
        await page.Field("Description").FillAsync("Топла вода под ореха.");
        await page.Button("Send the suggestion").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("Your suggestion is sent");
        await Expect(page.Button("Accept")).ToHaveCountAsync(0);

        var owners = await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts);
        await SignInAsync(
            owners,
            place.Owner,
            new Uri((await place.Owner.MailAsync("suggested change")).Link()).AbsolutePath
        );
        await Expect(owners.Locator("ins")).ToHaveTextAsync(["42.20000, 25.60000", "Топла"]);
        await Expect(owners.Locator(scripts ? ".pin" : ".still-map circle")).ToHaveCountAsync(2);
        if (scripts)
            await ExpectAccessibleAsync(owners);
        await owners.Button("Accept").ClickAsync();
        await Expect(owners.Locator(".tag")).ToHaveTextAsync("accepted");

        await page.GotoAsync((await suggester.MailAsync("was accepted")).Link());
        await Expect(page.Locator(".prose")).ToHaveTextAsync("Топла вода под ореха.");
        foreach (
            var path in scripts
                ? new[] { $"/places/{place.Id}/history", $"/places/{place.Id}/edit", "/account/places" }
                : []
        )
        {
            await owners.GotoAsync(path);
            await ExpectAccessibleAsync(owners);
        }

        await owners.GotoAsync($"/places/{place.Id}/delete");
        await owners.Button("Delete for good").ClickAsync();
        await Expect(owners.Locator(".empty")).ToContainTextAsync("No places of yours yet");
    }

    private static async Task<(float X, float Y)> CentreAsync(ILocator locator) =>
        await locator.BoundingBoxAsync() is { } box
            ? (box.X + (box.Width / 2), box.Y + (box.Height / 2))
            : throw new InvalidOperationException("It is not visible.");

    private static async Task ExpectSavedAtAsync(IPage page, string title, string position)
    {
        await page.Field("Title").FillAsync(title);
        await page.Button("Add the place").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync(title);
        await Expect(page.Locator(".coordinates > span")).ToHaveTextAsync(position);
    }

    private async Task<IPage> OpenFormAsync(int width, Action<BrowserNewContextOptions>? configure = null)
    {
        var page = await NewPageAsync(await Site, width, configure);
        await SignInAsync(page, await (await Site).NewMemberAsync(), "/places/new");
        return page;
    }
}
