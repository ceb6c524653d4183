using System.Text.RegularExpressions;

namespace Unpopular.Places.Catalog;

/// <summary>The address of a place's page: its id, and a slug made of its title.</summary>
internal static partial class PlacePath
{
    private const int LongestSlug = 80;

    public static string Of(long id, string title)
    {
        var slug = Slug(title);
        var namesAnotherPage = slug is "edit" or "suggest" or "delete" or "history" or "weather";
        return namesAnotherPage ? $"/places/{id}/{slug}-{id}" : $"/places/{id}/{slug}";
    }

    public static string Slug(string title)
    {
        var latin = Transliteration.WithoutAccents(Transliteration.ToLatin(title)).ToLowerInvariant();
        var slug = NotSlug().Replace(latin, "-").Trim('-');
        if (slug.Length == 0)
            return "place";

        return slug.Length > LongestSlug ? slug[..LongestSlug].TrimEnd('-') : slug;
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotSlug();
}
