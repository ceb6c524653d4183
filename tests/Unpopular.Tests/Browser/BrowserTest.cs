using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>Gives tests pages in a real Chromium, and fails them on any script error or breach of the content security policy.</summary>
public abstract class BrowserTest : IAsyncDisposable
{
    protected const int Phone = 360;
    protected const int Desktop = 1280;

    private static readonly Lazy<Task<IBrowser>> Chromium = TestRun.Shared(LaunchAsync);

    private static readonly string Axe = new Deque.AxeCore.Commons.BundledAxeScriptProvider().GetScript();

    private readonly List<IBrowserContext> _contexts = [];
    private readonly ConcurrentQueue<string> _faults = new();

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        foreach (var context in _contexts)
            await context.CloseAsync();
        Assert.Empty(_faults);
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected static IPageAssertions Expect(IPage page) => Assertions.Expect(page);

    protected static async Task ExpectAccessibleAsync(IPage page)
    {
        // Directly, since the package's own runner opens a further page for each check.
        await page.EvaluateAsync(Axe);
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                """
                async () => (await axe.run({ resultTypes: ['violations'] })).violations.flatMap(rule => rule.nodes.map(node => `${location} ${rule.id}: ${node.html}`))
                """
            )
        );
        Assert.Equal(page.ViewportSize!.Width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private protected async Task<IPage> NewPageAsync(
        TestSite site,
        int width = Desktop,
        Action<BrowserNewContextOptions>? configure = null
    )
    {
        var options = new BrowserNewContextOptions
        {
            BaseURL = site.Address.ToString(),
            Locale = "en-GB",
            ViewportSize = new() { Width = width, Height = 800 },
            HasTouch = width == Phone,
            ReducedMotion = ReducedMotion.Reduce,
        };
        configure?.Invoke(options);
        var context = await (await Chromium.Value).NewContextAsync(options);
        _contexts.Add(context);
        context.SetDefaultTimeout(20_000);

        context.WebError += (_, error) => _faults.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
                _faults.Enqueue(message.Text);
        };
        return await context.NewPageAsync();
    }

    private static async Task<IBrowser> LaunchAsync()
    {
        Assertions.SetDefaultExpectTimeout(20_000);
        string[] names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
        var onPath = names.SelectMany(name =>
            Environment
                .GetEnvironmentVariable("PATH")!
                .Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, name))
        );
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new()
            {
                // Without either, Playwright's own download is used.
                ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? onPath.FirstOrDefault(File.Exists),
                Args =
                [
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-quic",
                    "--disable-sync",
                    "--disable-gpu",
                    // Nothing leaves this machine: to the page, every outside host is down.
                    "--no-proxy-server",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
                ],
            }
        );
    }
}

internal static class Finding
{
    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Link(this IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    /// <summary>By asking, since Playwright's own wait can miss a load that ends just as it begins.</summary>
    public static Task ArriveAsync(this IPage page, Func<Uri, bool> isThere) =>
        TestRun.Eventually(
            async () => isThere(new(page.Url)) && await page.EvaluateAsync<string>("document.readyState") == "complete",
            "the page to load"
        );
}
