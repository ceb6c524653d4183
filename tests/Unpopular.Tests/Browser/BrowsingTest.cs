using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>On the sample places, and enough more for a second page. The last 25 share one spot.</summary>
public abstract class BrowsingTest : BrowserTest
{
    protected const string Tiles = "https://tiles.example";

    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(() =>
        Sites.WithAsync(
            Dump.Of([
                .. Sites.SamplePlaces,
                .. Enumerable
                    .Range(1, 25)
                    .Select(n => new OldPlace(100 + n, $"Чешма {n}", "43.8,26") { Date = "2023-01-01 00:00:00+00" }),
            ]),
            new() { Listens = true, Settings = { ["Unpopular:Map:TileUrl"] = Tiles + "/{z}/{x}/{y}.png" } }
        )
    );

    private protected static Task<TestSite> Site => Started.Value;

    protected static Task ServePicturesAsync(IPage page, string origin) =>
        page.RouteAsync($"{origin}/**", route =>
            route.FulfillAsync(
                new()
                {
                    ContentType = "image/svg+xml",
                    Body =
                        """<svg xmlns="http://www.w3.org/2000/svg" width="800" height="600"><rect width="800" height="600" fill="tan"/></svg>""",
                }
            )
        );

    protected async Task<IPage> OpenAsync(
        string path,
        int width = Desktop,
        Action<BrowserNewContextOptions>? configure = null
    )
    {
        var page = await NewPageAsync(await Site, width, configure);
        await page.GotoAsync(path);
        return page;
    }
}
