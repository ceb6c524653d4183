using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>For tests that only read: on the sample places, and on enough fountains for a second page.</summary>
public abstract class BrowsingTest : BrowserTest
{
    protected const string Tiles = "https://tiles.example";

    private const int Fountains = 25;

    private const string PlainPicture = """
        <svg xmlns="http://www.w3.org/2000/svg" width="800" height="600">
          <rect width="800" height="600" fill="tan"/>
        </svg>
        """;

    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(StartSiteAsync);

    private protected static Task<TestSite> Site => Started.Value;

    /// <summary>Answers the page's every request to an outside host with a picture.</summary>
    protected static Task ServePicturesAsync(IPage page, string origin)
    {
        var picture = new RouteFulfillOptions { ContentType = "image/svg+xml", Body = PlainPicture };
        return page.RouteAsync($"{origin}/**", route => route.FulfillAsync(picture));
    }

    private protected async Task<IPage> OpenAsync(string path, Device device) =>
        await OpenAsync(await Site, path, device);

    private static Task<TestSite> StartSiteAsync()
    {
        var fountains = Enumerable.Range(1, Fountains).Select(Fountain);
        var options = new SiteOptions
        {
            Listens = true,
            Settings = { ["Unpopular:Map:TileUrl"] = Tiles + "/{z}/{x}/{y}.png" },
        };
        return Sites.WithAsync(Dump.Of([.. Sites.SamplePlaces, .. fountains]), options);
    }

    /// <summary>All fountains share one spot, and come after the sample places in id and in date.</summary>
    private static OldPlace Fountain(int number) =>
        new(Id: 100 + number, $"Чешма {number}", "43.8,26") { Date = "2023-01-01 00:00:00+00" };
}
