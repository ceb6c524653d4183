namespace Unpopular.Accounts.Sessions;

/// <summary>Keeps just enough of a user agent for its owner to tell their devices apart.</summary>
internal static class DeviceName
{
    // The order matters, because a user agent also claims to be some of the products that come later in its list.
    private static readonly Product[] Browsers =
    [
        new("Edg", "Edge"),
        new("OPR/", "Opera"),
        new("SamsungBrowser", "Samsung Internet"),
        new("Firefox", "Firefox"),
        new("FxiOS", "Firefox"),
        new("Chrome", "Chrome"),
        new("CriOS", "Chrome"),
        new("Safari", "Safari"),
    ];

    private static readonly Product[] Systems =
    [
        new("Android", "Android"),
        new("iPhone", "iPhone"),
        new("iPad", "iPad"),
        new("Windows", "Windows"),
        new("Mac OS", "Mac"),
        new("CrOS", "ChromeOS"),
        new("Linux", "Linux"),
    ];

    /// <summary>Gives a name such as "Firefox, Linux", which is empty when nothing is recognised.</summary>
    public static string Of(HttpRequest request)
    {
        var userAgent = request.Headers.UserAgent.ToString();
        string?[] parts = [FirstMentioned(Browsers, userAgent), FirstMentioned(Systems, userAgent)];
        return string.Join(", ", parts.OfType<string>());
    }

    private static string? FirstMentioned(Product[] products, string userAgent) =>
        products.FirstOrDefault(product => userAgent.Contains(product.Mark, StringComparison.Ordinal))?.Name;

    /// <param name="Mark">The text by which a user agent mentions the product.</param>
    private sealed record Product(string Mark, string Name);
}
