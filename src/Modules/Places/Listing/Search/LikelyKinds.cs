namespace Unpopular.Places.Listing;

/// <summary>The kinds that a search takes a place for.</summary>
internal static class LikelyKinds
{
    private static readonly ILookup<string, Kind> ByMention = Kinds
        .All.SelectMany(info => SearchKeys.Stems(info.Mentions), (info, stem) => (info.Kind, Stem: stem))
        .ToLookup(mention => mention.Stem, mention => mention.Kind);

    // "Момин скок" has no kind in its title, and its description says what it is.
    public static List<Kind> Of(PlaceDetails place)
    {
        if (place.Kind is { } kind)
            return [kind];
        if (place.HasNoKind)
            return [];

        var stems = SearchKeys.Stems($"{place.Title} {place.Description}");
        return [.. stems.SelectMany(stem => ByMention[stem]).Distinct().Order()];
    }
}
