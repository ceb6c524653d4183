namespace Unpopular.Places.Listing;

/// <summary>
/// Keys for what a place is and where it lies. They are indexed among its words, so one lookup answers "old bridges in
/// the Rhodopes". No word begins with their mark.
/// </summary>
internal static class TagKeys
{
    public const string Mark = "_";

    public static string Of(Kind kind) => Mark + kind.ToWireName();

    /// <summary>A place without a kind has this key when its text names the kind.</summary>
    public static string OfMention(Kind kind) => $"{Mark}maybe{kind.ToWireName()}";

    /// <summary>A tsquery for the places that a search takes for this kind.</summary>
    public static string OfLikely(Kind kind) => $"{Of(kind)}|{OfMention(kind)}";

    public static string Of(Locality area) => area.Province is { } province ? Of(province) : Of(area.Landscape!);

    public static IEnumerable<string> OfSpot(Position position, Province? province)
    {
        var landscapes = Landscape.All.Where(landscape => landscape.Area.Contains(position)).Select(Of);
        return province is null ? landscapes : landscapes.Append(Of(province));
    }

    private static string Of(Landscape landscape) => $"{Mark}in{Gazetteer.KeyOf(landscape.Name.Bulgarian)}";

    private static string Of(Province province) => $"{Mark}of{province.Slug.Replace("-", "")}";
}
