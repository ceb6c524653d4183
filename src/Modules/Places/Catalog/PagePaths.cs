namespace Unpopular.Places.Catalog;

/// <summary>The addresses that one slice serves and others link to.</summary>
internal static class PagePaths
{
    public const string OwnPlaces = "/account/places";
    public const string OwnBin = "/account/bin";
    public const string OwnSuggestions = "/account/suggestions";
    public const string AdminPlaces = "/admin/places";
    public const string WaitingPlaces = $"{AdminPlaces}?state=waiting";
    public const string AdminSuggestions = "/admin/suggestions";
    public const string Import = "/places/import";
    public const string Export = "/export";
    public const string Surprise = "/surprise";
    public const string Topics = "/provinces";
    public const string OutlineData = "/map/outline.json";
    public const string OutlinePicture = "/map/outline.svg";

    // Both are primes, so that neighbouring places get unrelated covers.
    private const int CoverSeeds = 100_003;
    private const int LatitudeFactor = 7_919;

    private const double StepsPerDegree = 1e5;

    public static string Merge(long duplicateId) => $"{AdminPlaces}/{duplicateId}/merge";

    public static string Topic(Province province) => $"/provinces/{province.Slug}";

    public static string Topic(Kind kind) => $"/kinds/{kind.ToWireName()}";

    public static string Topic(Category category) => $"/categories/{category.ToWireName()}";

    /// <summary>The drawn cover follows from the position alone, so nothing is stored for it.</summary>
    public static string Cover(Position position)
    {
        var north = (long)(position.Latitude * StepsPerDegree);
        var east = (long)(position.Longitude * StepsPerDegree);
        var seed = Math.Abs((north * LatitudeFactor) + east) % CoverSeeds;
        return $"/covers/{seed}.svg";
    }
}
