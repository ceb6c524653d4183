using System.Text.RegularExpressions;

namespace Unpopular.Places.Catalog;

internal static partial class PlacePath
{
    private const int LongestSlug = 80;

    public static string Of(long id, string title) =>
        Slug(title) is var slug && slug is "edit" or "suggest" or "delete" or "history" or "weather"
            // These are the place's other pages.
            ? $"/places/{id}/{slug}-{id}"
            : $"/places/{id}/{slug}";

    public static string Slug(string title)
    {
        var latin = Transliteration.WithoutAccents(Transliteration.ToLatin(title)).ToLowerInvariant();
        var slug = NotSlug().Replace(latin, "-").Trim('-');
        return slug.Length == 0 ? "place" : slug[..Math.Min(slug.Length, LongestSlug)].TrimEnd('-');
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotSlug();
}
