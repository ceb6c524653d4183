using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class CommunityBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_visitor_signs_in_at_a_card_and_marks_its_place(bool scripts)
    {
        var place = await NewPlaceAsync();
        var member = await NewMemberAsync();
        var page = await OpenAsync(member.Site, $"/?author={place.Owner.Name}", Phone.WithScripts(scripts));

        await page.Link("Like").ClickAsync();
        await SubmitSignInAsync(page, member.Name);
        await Expect(page).ToHaveURLAsync(new Regex($@"\?author={place.Owner.Name}#place-{place.Id}$"));

        await page.Button("Like").ClickAsync();
        await Expect(page.Button("Like 1")).ToHaveAttributeAsync("aria-pressed", "true");

        await page.GotoAsync(place.Page);
        await page.Locator(".marks-wide").GetByText("Been here").ClickAsync();
        await Expect(page.Locator(".marks-wide [aria-pressed=true]")).ToHaveCountAsync(2);
        if (scripts)
            await ExpectEachAccessibleAsync(page, "/account/liked", "/notifications", $"/users/{member.Name}");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_member_joins_a_discussion(bool scripts)
    {
        var place = await NewPlaceAsync();
        await place.Owner.CommentAsync(place, "Водата е студена.");
        var page = await OpenAsAsync(await NewMemberAsync(), place.Page, Phone.WithScripts(scripts));

        await VoteUpAsync(page);
        await ReplyAfterARefusalAsync(page);
        await CommentAsync(page, "Ще се върна.");
        await Expect(page.Locator("#comments-heading")).ToHaveTextAsync("3 comments");

        await page.Field("Your comment").FillAsync("Недописано");
        await page.Link("Newest").ClickAsync();
        await Expect(page.Locator(".comment-text").First).ToHaveTextAsync("Ще се върна.");
        if (!scripts)
            return;

        // With scripts, sorting keeps the draft. The note's editor is opened so that one check covers the whole page.
        await Expect(page.Field("Your comment")).ToHaveValueAsync("Недописано");
        await page.GetByText("Private note").ClickAsync();
        await Expect(page.Locator("trix-editor")).ToBeVisibleAsync();
        await ExpectAccessibleAsync(page);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_place_goes_into_a_new_list_and_onto_its_map(bool scripts)
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(await NewMemberAsync(), place.Page, Phone.WithScripts(scripts));

        await page.Link("Add to list").ClickAsync();
        await page.Field("New list").FillAsync("Пролет");
        await page.Button("Create").ClickAsync();
        await page.Link("Пролет").ClickAsync();

        await Expect(page.Locator(".rows")).ToContainTextAsync("Стара чешма");
        await page.Locator(".side-map").ScrollIntoViewIfNeededAsync();
        await Expect(page.Locator(scripts ? ".marker" : ".still-map a")).ToHaveCountAsync(1);
        if (scripts)
            await ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task A_note_saves_itself()
    {
        var page = await OpenNoteAsync(Phone);

        await page.Locator("trix-editor").PressSequentiallyAsync("Ключът е под камъка");

        await Expect(NoteStatus(page)).ToHaveTextAsync("Saved.");
        await ExpectAmongNotesAsync(page, "Ключът е под камъка");
    }

    [Fact]
    public async Task Without_scripts_a_note_is_saved_by_its_button()
    {
        var page = await OpenNoteAsync(Phone.WithScripts(false));

        await page.Locator(".note textarea").FillAsync("Ключът е под камъка");
        await page.Button("Save the note").ClickAsync();

        await Expect(page.Banner()).ToHaveTextAsync("The note is saved.");
        await ExpectAmongNotesAsync(page, "Ключът е под камъка");
    }

    [Fact]
    public async Task A_note_says_saved_only_when_it_is()
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(place.Owner, $"/account/notes/{place.Id}", Desktop);
        await page.Locator("trix-editor").ClickAsync();
        await page.Button("Bold").ClickAsync();

        await page.Context.SetOfflineAsync(true);
        await page.Keyboard.TypeAsync("важно");
        await Expect(NoteStatus(page)).ToContainTextAsync("Not saved. The site cannot be reached");

        await page.Context.SetOfflineAsync(false);
        await Expect(NoteStatus(page)).ToHaveTextAsync("Saved.");
        var stored = await place.Owner.Api.JsonAsync($"{place.Api}/note");
        Assert.Equal("<div><strong>важно</strong></div>", (string?)stored["html"]);

        await place.Owner.WriteNoteAsync(place, "От друго устройство");
        await page.Keyboard.TypeAsync("!");
        await Expect(NoteStatus(page)).ToContainTextAsync("changed on another device");

        await page.Button("Save the note").ClickAsync();
        await Expect(NoteStatus(page)).ToHaveTextAsync("Saved.");
        await page.GotoAsync(place.Page);
        await Expect(page.Locator("trix-editor strong")).ToHaveTextAsync("важно!");
    }

    [Fact]
    public async Task A_member_s_name_opens_their_card()
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(place.Owner, place.Page, Desktop);

        await page.Link(place.Owner.Name).HoverAsync();

        await Expect(page.GetByRole(AriaRole.Tooltip)).ToContainTextAsync("1 place");
    }

    private static ILocator NoteStatus(IPage page) => page.Locator(".note [role=status]");

    private static async Task VoteUpAsync(IPage page)
    {
        await page.Button("Vote up").ClickAsync();
        await Expect(page.Locator(".score")).ToHaveTextAsync("1");
    }

    private static async Task ReplyAfterARefusalAsync(IPage page)
    {
        var reply = page.Field("Your reply");
        await page.GetByText("Reply", new() { Exact = true }).ClickAsync();

        await reply.FillAsync("Shit, yes");
        await page.Button("Send").ClickAsync();
        await Expect(reply).ToHaveAccessibleDescriptionAsync(new Regex("leave out the word"));
        await Expect(reply).ToHaveValueAsync("Shit, yes");

        await reply.FillAsync("И още как!");
        await page.Button("Send").ClickAsync();
        await Expect(page.Locator(".comment .comment .comment-text")).ToHaveTextAsync("И още как!");
    }

    private static async Task CommentAsync(IPage page, string text)
    {
        await page.Field("Your comment").FillAsync(text);
        await page.Button("Comment").ClickAsync();
    }

    private static async Task ExpectAmongNotesAsync(IPage page, string text)
    {
        await page.GotoAsync("/account/notes");
        await Expect(page.Locator(".note-text")).ToHaveTextAsync(text);
    }

    private async Task<IPage> OpenNoteAsync(Device device)
    {
        var place = await NewPlaceAsync();
        var page = await OpenAsAsync(await NewMemberAsync(), place.Page, device);
        await page.GetByText("Private note").ClickAsync();
        return page;
    }
}
