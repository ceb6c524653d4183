using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class ImportBrowserTests : MemberBrowserTest
{
    [Theory]
    [InlineData(true, "my-maps.kml", "Поляната")]
    [InlineData(false, "excel-bg.csv", "Мостът над дерето")]
    public async Task Only_the_place_that_is_ticked_in_the_preview_is_published(bool scripts, string file, string title)
    {
        var member = await NewMemberAsync();
        var page = await OpenAsAsync(member, "/places/import", Phone.WithScripts(scripts));

        await page.Field("File").ChooseFilesAsync(file, "application/octet-stream", ReadFile.Case(file));
        await page.Button("Preview").ClickAsync();
        await Expect(page.Locator(scripts ? ".marker" : ".still-map a")).ToHaveCountAsync(2);
        await Expect(page.Locator("main")).ToContainTextAsync("no position");
        await Expect(page.Locator(":checked")).ToHaveCountAsync(0);
        if (scripts)
            await ExpectAccessibleAsync(page);

        await page.GetByRole(AriaRole.Checkbox, new() { Name = title }).CheckAsync();
        await page.Button("Publish the ticked").ClickAsync();
        await Expect(page.Link("On the site already")).ToHaveCountAsync(1);

        var published = await member.Site.Anyone.JsonAsync($"/api/v1/places?author={member.Name}");
        Assert.Equal([title], published.Titles());
    }
}
