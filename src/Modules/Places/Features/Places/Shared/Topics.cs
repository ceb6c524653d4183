namespace Unpopular.Places.Shared;

/// <summary>The provinces, categories and kinds that have a page of their own.</summary>
internal static class Topics
{
    /// <summary>They come in the alphabetical order of the reader's language.</summary>
    public static IEnumerable<Province> ProvincesByName =>
        Province.All.OrderBy(province => province.Name.ToString(), StringComparer.CurrentCulture);

    public static IEnumerable<KindInfo> KindsByName =>
        Kinds.All.OrderBy(info => info.One.ToString(), StringComparer.CurrentCulture);

    public static IEnumerable<Province> ProvincesIn(Region region) => region == Region.Bulgaria ? ProvincesByName : [];

    public static IEnumerable<string> PathsIn(Region region) =>
        [
            PagePaths.Topics,
            .. ProvincesIn(region).Select(PagePaths.Topic),
            .. Enum.GetValues<Category>().Select(PagePaths.Topic),
            .. Enum.GetValues<Kind>().Select(PagePaths.Topic),
        ];
}
