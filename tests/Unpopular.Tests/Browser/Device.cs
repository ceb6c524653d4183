using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>What a test's browser runs on, and how it is set.</summary>
internal sealed record Device(int Width)
{
    public const int PhoneWidth = 360;
    public const int DesktopWidth = 1280;

    private const int Height = 800;

    public bool RunsScripts { get; init; } = true;

    public ColorScheme ColorScheme { get; init; } = ColorScheme.Light;

    public string Locale { get; init; } = "en-GB";

    /// <summary>What the site may use. Once this is set, the browser refuses all else without asking.</summary>
    public string[]? Permissions { get; init; }

    /// <summary>The name by which the browser knows this machine.</summary>
    public string HostName { get; init; } = "127.0.0.1";

    private Geolocation? Position { get; init; }

    /// <summary>The same device at a position, which it tells the site.</summary>
    public Device At(float latitude, float longitude) =>
        this with
        {
            Permissions = ["geolocation"],
            Position = new Geolocation { Latitude = latitude, Longitude = longitude },
        };

    public Device WithScripts(bool scripts) => this with { RunsScripts = scripts };

    public BrowserNewContextOptions OptionsFor(TestSite site) =>
        new()
        {
            BaseURL = $"http://{HostName}:{site.Address.Port}/",
            ViewportSize = new ViewportSize { Width = Width, Height = Height },
            HasTouch = Width == PhoneWidth,
            JavaScriptEnabled = RunsScripts,
            ColorScheme = ColorScheme,
            Locale = Locale,
            Permissions = Permissions,
            Geolocation = Position,
            ReducedMotion = ReducedMotion.Reduce,
        };
}
