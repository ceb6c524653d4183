namespace Unpopular.Places.Browse.Discover;

/// <summary>A province or a category that has a page of its own.</summary>
/// <param name="FeedQuery">The query string, with its question mark, that shows the same places in the feed.</param>
internal sealed record Topic(string Title, string Path, string FeedQuery, PlaceFilter Filter)
{
    /// <param name="kind">It is "provinces" or "categories", as in the address.</param>
    public static Topic? Find(string kind, string name, Region region)
    {
        if (kind.Equals("provinces", StringComparison.OrdinalIgnoreCase))
            return Province.Find(name) is { } province ? Of(province) : null;
        if (kind.Equals("categories", StringComparison.OrdinalIgnoreCase))
            return WireName.Parse<Category>(name) is { } category ? Of(category, region) : null;
        return null;
    }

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
