using AngleSharp.Dom;

namespace Unpopular.Tests.Support;

/// <summary>Reads pages and the API's lists.</summary>
internal static class Reading
{
    /// <summary>Makes each run of white space one space, as a browser shows it.</summary>
    public static string Squeezed(this string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    /// <summary>The text of the only element that matches.</summary>
    public static string Text(this IParentNode page, string selector) => Assert.Single(page.Texts(selector));

    public static List<string> Texts(this IParentNode page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(found => found.TextContent.Squeezed())];

    /// <summary>An attribute of the only element that matches.</summary>
    public static string? Attribute(this IParentNode page, string selector, string name) =>
        Assert.Single(page.QuerySelectorAll(selector)).GetAttribute(name);

    /// <summary>One field of each of a list's items.</summary>
    public static List<T> Each<T>(this JsonNode list, string field) =>
        [.. list["items"]!.AsArray().Select(item => item![field]!.GetValue<T>())];

    public static List<string> Titles(this JsonNode list) => list.Each<string>("title");
}
