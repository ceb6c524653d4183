namespace Unpopular.Places.Shared;

/// <summary>The provinces and categories that have a page of their own.</summary>
internal static class Topics
{
    public static IEnumerable<Province> ProvincesIn(Region region) =>
        region == Region.Bulgaria
            ? Province.All.OrderBy(province => province.Name.ToString(), StringComparer.CurrentCulture)
            : [];

    public static IEnumerable<string> PathsIn(Region region) =>
        [
            PagePaths.Topics,
            .. ProvincesIn(region).Select(PagePaths.Topic),
            .. Enum.GetValues<Category>().Select(PagePaths.Topic),
        ];
}
