using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Browser;

public sealed class ModerationBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_report_leads_to_hiding_and_then_to_restoring(bool scripts)
    {
        var site = await Site;
        var place = await (await site.NewMemberAsync()).AddPlaceAsync(
            new { title = $"Съмнително {scripts}", location = "42.9,25.9" }
        );
        var (reporter, desk) = (
            await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts),
            await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts)
        );
        await reporter.GotoAsync(place.Page);
        await reporter.Link("Report the place").ClickAsync();
        await SubmitSignInAsync(reporter, (await site.NewMemberAsync()).Name, Person.GoodPassword);
        await reporter.Field("What is wrong?").FillAsync(Moderating.Reason);
        await reporter.Button("Send the report").ClickAsync();
        await Expect(reporter.Locator(".banner")).ToContainTextAsync("Thank you");

        await SignInAsync(desk, await site.NewMemberAsync(Role.Admin), "/admin/reports");
        if (scripts)
            await ExpectAccessibleAsync(desk);
        await desk.Link("Review").ClickAsync();
        await desk.Field("Reason").FillAsync("Реклама");
        if (scripts)
            await ExpectAccessibleAsync(desk);
        await desk.Button("Hide").ClickAsync();
        await Expect(desk.Button("Make public")).ToBeVisibleAsync();
        Assert.Equal(404, (await reporter.GotoAsync(place.Page))!.Status);

        await desk.Button("Make public").ClickAsync();
        await Expect(desk.Button("Hide")).ToBeVisibleAsync();
        Assert.Equal(200, (await reporter.GotoAsync(place.Page))!.Status);

        foreach (
            var path in scripts
                ? new[] { "/admin", "/admin/log", "/admin/places", $"/admin/members/{await place.Owner.IdAsync()}" }
                : []
        )
        {
            await desk.GotoAsync(path);
            await ExpectAccessibleAsync(desk);
        }
    }
}
