using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>The one browser of the run, in which each test has contexts of its own.</summary>
internal static class Chromium
{
    private const int TimeoutMilliseconds = 20_000;

    private static readonly string[] Programs =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
    ];

    private static readonly string[] Flags =
    [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-sync",
        "--disable-gpu",
        // Nothing leaves this machine: to the page, every outside host is down.
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
    ];

    private static readonly Lazy<Task<IBrowser>> Launched = TestRun.Shared(LaunchAsync);

    public static async Task<IBrowserContext> NewContextAsync(BrowserNewContextOptions options)
    {
        var browser = await Launched.Value;
        var context = await browser.NewContextAsync(options);
        context.SetDefaultTimeout(TimeoutMilliseconds);
        return context;
    }

    private static async Task<IBrowser> LaunchAsync()
    {
        Assertions.SetDefaultExpectTimeout(TimeoutMilliseconds);

        // Without a program, Playwright uses the one that it has downloaded.
        var onPath = Programs.Select(Files.FindProgram).FirstOrDefault(path => path is not null);
        var program = Environment.GetEnvironmentVariable("CHROMIUM") ?? onPath;

        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Flags });
    }
}
