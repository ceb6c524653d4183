using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>
/// Gives tests pages in a real Chromium, and fails them on any script error or breach of the content security policy.
/// </summary>
public abstract class BrowserTest : IAsyncDisposable
{
    private protected static readonly Device Phone = new(Device.PhoneWidth);
    private protected static readonly Device Desktop = new(Device.DesktopWidth);

    private const string ListViolations = """
        async () => {
          const { violations } = await axe.run({ resultTypes: ["violations"] });
          return violations.flatMap(rule => rule.nodes.map(node => `${location} ${rule.id}: ${node.html}`));
        }
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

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

    /// <summary>The page must pass axe, which needs scripts, and must not be wider than the screen.</summary>
    protected static async Task ExpectAccessibleAsync(IPage page)
    {
        // The package's own runner would open a further page for each check.
        await page.EvaluateAsync(Axe);
        var violations = await page.EvaluateAsync<string[]>(ListViolations);
        Assert.Empty(violations);

        var width = await page.EvaluateAsync<int>("document.documentElement.scrollWidth");
        Assert.Equal(page.ViewportSize!.Width, width);
    }

    protected static async Task ExpectEachAccessibleAsync(IPage page, params IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            await page.GotoAsync(path);
            await ExpectAccessibleAsync(page);
        }
    }

    private protected async Task<IPage> NewPageAsync(TestSite site, Device device)
    {
        var context = await Chromium.NewContextAsync(device.OptionsFor(site));
        _contexts.Add(context);

        context.WebError += (_, error) => _faults.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
                _faults.Enqueue(message.Text);
        };
        return await context.NewPageAsync();
    }

    private protected async Task<IPage> OpenAsync(TestSite site, string path, Device device)
    {
        var page = await NewPageAsync(site, device);
        await page.GotoAsync(path);
        return page;
    }
}
