namespace Unpopular.Accounts.Sessions;

/// <summary>Enough of a user agent for its owner to tell their devices apart.</summary>
internal static class DeviceName
{
    // In this order, because each also claims to be the ones after it.
    private static readonly (string Mark, string Name)[] Browsers =
    [
        ("Edg", "Edge"),
        ("OPR/", "Opera"),
        ("SamsungBrowser", "Samsung Internet"),
        ("Firefox", "Firefox"),
        ("FxiOS", "Firefox"),
        ("Chrome", "Chrome"),
        ("CriOS", "Chrome"),
        ("Safari", "Safari"),
    ];

    private static readonly (string Mark, string Name)[] Systems =
    [
        ("Android", "Android"),
        ("iPhone", "iPhone"),
        ("iPad", "iPad"),
        ("Windows", "Windows"),
        ("Mac OS", "Mac"),
        ("CrOS", "ChromeOS"),
        ("Linux", "Linux"),
    ];

    /// <summary>Empty when nothing is recognised.</summary>
    public static string Of(string userAgent) =>
        string.Join(
            ", ",
            new[] { Browsers, Systems }
                .Select(known =>
                    known.FirstOrDefault(entry => userAgent.Contains(entry.Mark, StringComparison.Ordinal)).Name
                )
                .OfType<string>()
        );
}
