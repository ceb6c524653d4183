namespace Unpopular.Places.Browse.Discover;

/// <summary>A province, a category or a kind that has a page of its own.</summary>
/// <param name="FeedQuery">The query string, with its question mark, that shows the same places in the feed.</param>
internal sealed record Topic(string Title, string Path, string FeedQuery, PlaceFilter Filter)
{
    /// <param name="section">It is "provinces", "kinds" or "categories", as in the address.</param>
    public static Topic? Find(string section, string name, Region region)
    {
        if (section.Equals("provinces", StringComparison.OrdinalIgnoreCase))
            return Province.Find(name) is { } province ? Of(province) : null;
        if (section.Equals("categories", StringComparison.OrdinalIgnoreCase))
            return WireName.Parse<Category>(name) is { } category ? Of(category, region) : null;
        if (section.Equals("kinds", StringComparison.OrdinalIgnoreCase))
            return WireName.Parse<Kind>(name) is { } kind ? Of(kind, region) : null;

        return null;
    }

    private static Topic Of(Kind kind, Region region) =>
        new(
            Title: kind.Info().Many + T($" в {region.Name}", $" in {region.Name}"),
            Path: PagePaths.Topic(kind),
            FeedQuery: $"?kind={kind.ToWireName()}",
            Filter: new PlaceFilter { Kinds = [kind] }
        );

    private static Topic Of(Province province) =>
        new(
            Title: province.Title,
            Path: PagePaths.Topic(province),
            FeedQuery: $"?province={province.Slug}",
            Filter: new PlaceFilter { Province = province }
        );

    private static Topic Of(Category category, Region region) =>
        new(
            Title: PluralOf(category) + T($" в {region.Name}", $" in {region.Name}"),
            Path: PagePaths.Topic(category),
            FeedQuery: $"?category={category.ToWireName()}",
            Filter: new PlaceFilter { Categories = [category] }
        );

    private static string PluralOf(Category category) =>
        category switch
        {
            Category.Building => T("Сгради", "Buildings"),
            Category.View => T("Гледки", "Views"),
            Category.Venue => T("Заведения", "Venues"),
            Category.Other => T("Още места", "Other places"),
            _ => category.Label(),
        };
}
