using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class ImportBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true, "my-maps.kml", "Поляната")]
    [InlineData(false, "excel-bg.csv", "Мостът над дерето")]
    public async Task A_file_is_previewed_with_nothing_ticked_and_one_place_is_published(
        bool scripts,
        string name,
        string title
    )
    {
        var site = await Site;
        var (member, page) = (
            await site.NewMemberAsync(),
            await NewPageAsync(site, Phone, options => options.JavaScriptEnabled = scripts)
        );
        await SignInAsync(page, member, "/places/import");
        await page.Field("File")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = ReadFile.Case(name),
                }
            );
        await page.Button("Preview").ClickAsync();
        await Expect(page.Locator(scripts ? ".marker" : ".still-map a")).ToHaveCountAsync(2);
        await Expect(page.Locator("main")).ToContainTextAsync("no position");
        await Expect(page.Locator(":checked")).ToHaveCountAsync(0);
        if (scripts)
            await ExpectAccessibleAsync(page);

        await page.GetByRole(AriaRole.Checkbox, new() { Name = title }).CheckAsync();
        await page.Button("Publish the ticked").ClickAsync();
        await Expect(page.Link("On the site already")).ToHaveCountAsync(1);
        Assert.Equal([title], (await site.Anyone.JsonAsync($"/api/v1/places?author={member.Name}")).Titles());
    }
}
