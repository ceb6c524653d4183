using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class CommunityBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_visitor_signs_in_at_a_card_then_likes_lists_comments_and_writes_a_note(bool scripts)
    {
        var site = await Site;
        var (place, member) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
        await place.Owner.Api.PostAsync($"{place.Api}/comments", new { text = "Водата е студена." });
        var page = await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts);
        await page.GotoAsync($"/?author={place.Owner.Name}");
        await page.Link("Like").ClickAsync();
        await SubmitSignInAsync(page, member.Name, Person.GoodPassword);
        await Expect(page).ToHaveURLAsync(new Regex($@"\?author={place.Owner.Name}#place-{place.Id}$"));
        await page.Button("Like").ClickAsync();
        await Expect(page.Button("Like 1")).ToHaveAttributeAsync("aria-pressed", "true");

        await page.GotoAsync(place.Page);
        await page.Locator(".marks-wide").GetByText("Been here").ClickAsync();
        await Expect(page.Locator(".marks-wide [aria-pressed=true]")).ToHaveCountAsync(2);
        await page.Button("Vote up").ClickAsync();
        await Expect(page.Locator(".score")).ToHaveTextAsync("1");

        await page.GetByText("Reply", new() { Exact = true }).ClickAsync();
        await page.Field("Your reply").FillAsync("Shit, yes");
        await page.Button("Send").ClickAsync();
        await Expect(page.Field("Your reply")).ToHaveAccessibleDescriptionAsync(new Regex("leave out the word"));
        await Expect(page.Field("Your reply")).ToHaveValueAsync("Shit, yes");
        await page.Field("Your reply").FillAsync("И още как!");
        await page.Button("Send").ClickAsync();
        await Expect(page.Locator(".comment .comment .comment-text")).ToHaveTextAsync("И още как!");
        await page.Field("Your comment").FillAsync("Ще се върна.");
        await page.Button("Comment").ClickAsync();
        await Expect(page.Locator("#comments-heading")).ToHaveTextAsync("3 comments");
        await page.Field("Your comment").FillAsync("Недописано");
        await page.Link("Newest").ClickAsync();
        await Expect(page.Locator(".comment-text").First).ToHaveTextAsync("Ще се върна.");
        if (scripts)
            await Expect(page.Field("Your comment")).ToHaveValueAsync("Недописано");

        await page.GetByText("Private note").ClickAsync();
        await page.Locator(scripts ? "trix-editor" : ".note textarea").PressSequentiallyAsync("Ключът е под камъка");
        if (!scripts)
            await page.Button("Save the note").ClickAsync();
        await Expect(page.Locator(scripts ? ".note [role=status]" : ".banner"))
            .ToHaveTextAsync(scripts ? "Saved." : "The note is saved.");
        if (scripts)
            await ExpectAccessibleAsync(page);

        await page.Link("Add to list").ClickAsync();
        await page.Field("New list").FillAsync("Пролет");
        await page.Button("Create").ClickAsync();
        await page.Link("Пролет").ClickAsync();
        await Expect(page.Locator(".rows")).ToContainTextAsync("Стара чешма");
        await page.Locator(".side-map").ScrollIntoViewIfNeededAsync();
        await Expect(page.Locator(scripts ? ".marker" : ".still-map a")).ToHaveCountAsync(1);
        foreach (
            var path in scripts ? new[] { page.Url, "/account/liked", "/notifications", $"/users/{member.Name}" } : []
        )
        {
            await page.GotoAsync(path);
            await ExpectAccessibleAsync(page);
        }

        await page.GotoAsync("/account/notes");
        await Expect(page.Locator(".note-text")).ToHaveTextAsync("Ключът е под камъка");
    }

    [Fact]
    public async Task A_note_says_saved_only_when_it_is_and_a_name_opens_its_card()
    {
        var site = await Site;
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        var page = await NewPageAsync(site);
        await SignInAsync(page, place.Owner, $"/account/notes/{place.Id}");
        var (editor, status) = (page.Locator("trix-editor"), page.Locator(".note [role=status]"));
        await editor.ClickAsync();
        await page.Button("Bold").ClickAsync();
        await page.Context.SetOfflineAsync(true);
        await page.Keyboard.TypeAsync("важно");
        await Expect(status).ToContainTextAsync("Not saved. The site cannot be reached");
        await page.Context.SetOfflineAsync(false);
        await Expect(status).ToHaveTextAsync("Saved.");
        Assert.Equal(
            "<div><strong>важно</strong></div>",
            (string?)(await place.Owner.Api.JsonAsync($"{place.Api}/note"))["html"]
        );

        await place.Owner.Api.PutAsync($"{place.Api}/note", new { html = "От друго устройство" });
        await page.Keyboard.TypeAsync("!");
        await Expect(status).ToContainTextAsync("changed on another device");
        await page.Button("Save the note").ClickAsync();
        await Expect(status).ToHaveTextAsync("Saved.");

        await page.GotoAsync(place.Page);
        await Expect(editor.Locator("strong")).ToHaveTextAsync("важно!");
        await page.Link(place.Owner.Name).HoverAsync();
        await Expect(page.GetByRole(AriaRole.Tooltip)).ToContainTextAsync("1 place");
    }
}
