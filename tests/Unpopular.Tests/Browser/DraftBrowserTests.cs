using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>What someone is writing survives whatever they, their signal or their sign-in do.</summary>
public sealed class DraftBrowserTests : MemberBrowserTest
{
    private const string Story = "Дълъг разказ.\nНа два реда.";
    private const string Uploads = "**/places/uploads";

    private const string Location = "41.9, 24.6";

    // The title is one word, so that no test's place is like another's.
    private readonly string _title = $"Draft{Guid.NewGuid():N}";

    private Person _writer;

    [Fact]
    public async Task A_place_survives_a_reload_the_language_switch_and_Back()
    {
        var page = await WritePlaceAsync(Phone);

        await page.ReloadAsync();
        await ExpectAllThereAsync(page);

        await page.Locator("a[hreflang=bg]").ClickAsync();
        await Expect(page.Locator(".draft-notice")).ToContainTextAsync("чернова");
        await ExpectAllThereAsync(page);

        await page.GotoAsync("/map?lang=en");
        await page.GoBackAsync();
        await ExpectAllThereAsync(page);
    }

    [Fact]
    public async Task A_draft_is_sent_whole_and_then_gone()
    {
        var page = await WritePlaceAsync(Desktop);
        await page.Field("Caption").Last.FillAsync("Отгоре");
        await page.Button("Make it the cover").ClickAsync();
        await page.ReloadAsync();
        await ExpectAccessibleAsync(page);

        var place = await SendAsync(page);

        Assert.Equal(Story, (string?)place["description"]);
        Assert.Equal(["Отгоре", ""], place["photos"]!.AsArray().Select(photo => (string?)photo!["caption"]));
        await page.GotoAsync("/places/new");
        await Expect(page.Field("Title")).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_place_survives_an_ended_sign_in(bool scripts)
    {
        var page = await WritePlaceAsync(Phone.WithScripts(scripts));
        await EndSignInAsync();

        await page.Button("Add the place").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("we will bring back what you wrote");
        await SubmitSignInAsync(page, _writer.Name);

        await ExpectAllThereAsync(page);
        var place = await SendAsync(page);
        Assert.Equal(2, place["photos"]!.AsArray().Count);
        await page.GotoAsync("/places/new");
        await Expect(page.Field("Title")).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Whoever_signs_in_next_does_not_get_the_draft(bool scripts)
    {
        var page = await WritePlaceAsync(Phone.WithScripts(scripts));
        var other = await NewMemberAsync();
        await EndSignInAsync();
        await page.Button("Add the place").ClickAsync();

        await SubmitSignInAsync(page, other.Name);

        await Expect(page.Field("Title")).ToHaveValueAsync("");
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Signing_out_clears_the_device()
    {
        var page = await WritePlaceAsync(Phone);

        await page.GotoAsync("/account/sign-out");
        await page.Button("Sign out of this device").ClickAsync();
        await page.ArriveAsync(url => url.AbsolutePath == "/");

        Assert.DoesNotContain(
            _title,
            await page.EvaluateAsync<string>("JSON.stringify([localStorage, sessionStorage])")
        );
    }

    [Fact]
    public async Task A_draft_can_be_discarded()
    {
        var page = await WritePlaceAsync(Phone);
        await page.ReloadAsync();

        await page.Button("Discard it").ClickAsync();

        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(0);
        await Expect(page.Field("Title")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task Two_tabs_keep_two_drafts()
    {
        var first = await WritePlaceAsync(Phone);
        var second = await first.Context.NewPageAsync();
        await second.GotoAsync("/places/new");
        await second.Field("Title").FillAsync("Друго място");

        await first.ReloadAsync();
        await second.ReloadAsync();

        await ExpectAllThereAsync(first);
        await Expect(second.Field("Title")).ToHaveValueAsync("Друго място");
    }

    [Fact]
    public async Task A_photo_that_had_no_signal_goes_up_after_a_reload()
    {
        var page = await OpenFormAsync(Phone);
        await page.RouteAsync(Uploads, route => route.AbortAsync());
        await ChoosePhotosAsync(page);
        await Expect(page.Button("Try again")).ToHaveCountAsync(2);
        await page.UnrouteAsync(Uploads);

        await page.ReloadAsync();

        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task Adding_shows_that_it_waits_for_the_photos_and_sends_what_was_confirmed()
    {
        var (page, signal) = await AddWhilePhotosWaitAsync();

        await Expect(page.Locator("#photo-wait")).ToBeInViewportAsync();
        await page.Locator("#title").EvaluateAsync("field => field.focus()");
        await page.Keyboard.TypeAsync("XYZ");
        signal.SetResult();

        await Expect(page.Locator("h1")).ToHaveTextAsync(_title);
        await Expect(page.Locator(".gallery .photo")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task The_wait_can_be_called_off()
    {
        var (page, signal) = await AddWhilePhotosWaitAsync();

        await page.Button("Not yet, keep editing").ClickAsync();
        signal.SetResult();
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(2);
        await page.Field("Description").FillAsync(Story);

        var place = await SendAsync(page);
        Assert.Equal(Story, (string?)place["description"]);
    }

    [Fact]
    public async Task A_likely_duplicate_is_asked_about_once_and_in_view()
    {
        await NewPlaceAsync(new { title = _title, location = Location });
        var page = await OpenFormAsync(Phone);
        await page.Field("Position").FillAsync(Location);
        await page.Field("Title").FillAsync(_title);
        await page.Field("Description").FillAsync(Story);
        await Expect(page.Locator("#duplicates")).ToContainTextAsync(_title);

        await page.Button("Add the place").ClickAsync();
        await Expect(page.Button("Mine is another, add it")).ToBeInViewportAsync();
        await page.Button("Mine is another, add it").ClickAsync();

        await Expect(page.Banner()).ToContainTextAsync("The place is added");
    }

    [Fact]
    public async Task An_edit_s_draft_keeps_what_was_changed_elsewhere_meanwhile()
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(place.Owner, $"/places/{place.Id}/edit", Phone);
        await page.Field("Description").FillAsync(Story);
        await place.EditAsync(new { version = 1, city = "Трън" });

        await page.ReloadAsync();

        await Expect(page.Field("Description")).ToHaveValueAsync(Story);
        await Expect(page.Field("Town")).ToHaveValueAsync("Трън");
    }

    [Fact]
    public async Task An_edit_s_draft_does_not_overwrite_a_later_text_unseen()
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(place.Owner, $"/places/{place.Id}/edit", Phone);
        await page.Field("Description").FillAsync(Story);
        await place.EditAsync(new { version = 1, description = "Писано другаде" });
        await page.ReloadAsync();
        await Expect(page.Field("Description")).ToHaveValueAsync(Story);

        await page.Button("Save changes").ClickAsync();

        await Expect(page.Locator("#place-form")).ToContainTextAsync("Nothing was saved.");
        await Expect(page.Locator("#place-form .diff ins")).ToHaveTextAsync(["Писано", "другаде"]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_comment_survives_an_ended_sign_in_and_a_reload(bool scripts)
    {
        var place = await NewPlaceAsync();
        _writer = await NewMemberAsync();
        var page = await OpenAsAsync(_writer, place.Page, Phone.WithScripts(scripts));
        await page.Field("Your comment").FillAsync(Story);
        await EndSignInAsync();

        await page.Button("Comment").ClickAsync();
        await SubmitSignInAsync(page, _writer.Name);
        await Expect(page.Field("Your comment")).ToHaveValueAsync(Story);
        await page.ReloadAsync();
        await page.Button("Comment").ClickAsync();

        await Expect(page.Locator("#comments-heading")).ToHaveTextAsync("1 comment");
        await page.ReloadAsync();
        await Expect(page.Field("Your comment")).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reply_to_a_comment_that_was_just_deleted_keeps_its_text(bool scripts)
    {
        var place = await NewPlaceAsync();
        var commentId = await place.Owner.CommentAsync(place, "Ще изчезна");
        var page = await OpenAsAsync(await NewMemberAsync(), place.Page, Phone.WithScripts(scripts));
        await page.Summary("Reply").ClickAsync();
        await page.Field("Your reply").FillAsync(Story);
        await place.Owner.Api.DeleteAsync($"/api/v1/comments/{commentId}").ExpectSuccessAsync();

        await page.Button("Send").ClickAsync();
        await Expect(page.Field("Your text")).ToHaveValueAsync(Story);
        await page.Button("Send as a comment").ClickAsync();

        await Expect(page.Locator("#comments-heading")).ToHaveTextAsync("1 comment");
    }

    [Fact]
    public async Task A_note_survives_an_ended_sign_in()
    {
        var place = await NewPlaceAsync();
        _writer = place.Owner;
        var path = $"/account/notes/{place.Id}";
        var page = await OpenAsAsync(_writer, path, Desktop);
        page.Dialog += (_, leaving) => leaving.AcceptAsync();
        await page.Locator("trix-editor").ClickAsync();
        await EndSignInAsync();
        await page.Keyboard.TypeAsync("важно");
        await Expect(page.Locator(".note [role=status]")).ToContainTextAsync("Sign in again");

        await SignInAsync(page, _writer, path);

        await Expect(page.Locator(".note [role=status]")).ToHaveTextAsync("Saved.");
        Assert.Equal(["важно"], await _writer.Api.ListAsync<string>("/api/v1/notes", "text"));
    }

    private static Task ChoosePhotosAsync(IPage page) =>
        page.Field("Photos")
            .ChooseFilesAsync("photo.jpg", "image/jpeg", Pictures.Make(width: 60), Pictures.Make(width: 70));

    private async Task<IPage> OpenFormAsync(Device device)
    {
        _writer = await NewMemberAsync();
        return await OpenAsAsync(_writer, "/places/new", device);
    }

    private async Task<IPage> WritePlaceAsync(Device device)
    {
        var page = await OpenFormAsync(device);
        await page.Field("Title").FillAsync(_title);
        await page.Field("Position").FillAsync(Location);
        await page.Field("Description").FillAsync(Story);
        await page.Locator("[data-category=nature]").ClickAsync();
        await ChoosePhotosAsync(page);
        await Expect(page.Locator("#photo-rows [aria-busy]")).ToHaveCountAsync(0);
        return page;
    }

    /// <summary>The photos go up once the signal is given.</summary>
    private async Task<(IPage Page, TaskCompletionSource Signal)> AddWhilePhotosWaitAsync()
    {
        var signal = new TaskCompletionSource();
        var page = await OpenFormAsync(Phone);
        await page.RouteAsync(Uploads, async route =>
        {
            await signal.Task;
            await route.ContinueAsync();
        });

        await page.Field("Title").FillAsync(_title);
        await page.Field("Position").FillAsync(Location);
        await ChoosePhotosAsync(page);
        await page.Button("Add the place").ClickAsync();
        return (page, signal);
    }

    private async Task ExpectAllThereAsync(IPage page)
    {
        await Expect(page.Locator("#title")).ToHaveValueAsync(_title);
        await Expect(page.Locator("#location")).ToHaveValueAsync(Location);
        await Expect(page.Locator("#description")).ToHaveValueAsync(Story);
        await Expect(page.Locator("[name=category][value=nature]")).ToBeCheckedAsync();
        await Expect(page.Locator(".photo-row")).ToHaveCountAsync(2);
    }

    /// <summary>Gives the added place as the API has it.</summary>
    private async Task<JsonNode> SendAsync(IPage page)
    {
        await page.Button("Add the place").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync(_title);

        var own = await _writer.Api.JsonAsync($"/api/v1/places?author={_writer.Name}");
        return Assert.Single(own["items"]!.AsArray())!;
    }

    private async Task EndSignInAsync()
    {
        var id = await _writer.IdAsync();
        await _writer.Site.SqlAsync<int>(
            $"delete from accounts.mt_doc_session where account_id = '{id}' and data ->> 'kind' = 'Device'"
        );
    }
}
