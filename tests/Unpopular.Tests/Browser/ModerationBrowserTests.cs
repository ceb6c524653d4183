using Microsoft.Playwright;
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
        var device = Phone.WithScripts(scripts);
        var place = await NewPlaceAsync(new { title = $"Съмнително {scripts}", location = "42.9,25.9" });
        var reporter = await OpenAsync(site, place.Page, device);
        await SignInAndReportAsync(reporter, await NewMemberAsync());

        var desk = await OpenAsAsync(await site.NewMemberAsync(Role.Admin), "/admin/reports", device);
        await ReviewAndHideAsync(desk, scripts);
        await ExpectStatusAsync(reporter, place.Page, HttpStatusCode.NotFound);

        await desk.Button("Make public").ClickAsync();
        await Expect(desk.Button("Hide")).ToBeVisibleAsync();
        await ExpectStatusAsync(reporter, place.Page, HttpStatusCode.OK);

        var ownerId = await place.Owner.IdAsync();
        if (scripts)
            await ExpectEachAccessibleAsync(desk, "/admin", "/admin/log", "/admin/places", $"/admin/members/{ownerId}");
    }

    private static async Task SignInAndReportAsync(IPage page, Person reporter)
    {
        await page.Link("Report the place").ClickAsync();
        await SubmitSignInAsync(page, reporter.Name);
        await page.Field("What is wrong?").FillAsync(Moderating.Reason);
        await page.Button("Send the report").ClickAsync();

        await Expect(page.Banner()).ToContainTextAsync("Thank you");
    }

    private static async Task ReviewAndHideAsync(IPage desk, bool scripts)
    {
        if (scripts)
            await ExpectAccessibleAsync(desk);

        await desk.Link("Review").ClickAsync();
        await desk.Field("Reason").FillAsync("Реклама");
        if (scripts)
            await ExpectAccessibleAsync(desk);

        await desk.Button("Hide").ClickAsync();
        await Expect(desk.Button("Make public")).ToBeVisibleAsync();
    }

    private static async Task ExpectStatusAsync(IPage page, string path, HttpStatusCode status)
    {
        var response = await page.GotoAsync(path);
        Assert.Equal(status, (HttpStatusCode)response!.Status);
    }
}
