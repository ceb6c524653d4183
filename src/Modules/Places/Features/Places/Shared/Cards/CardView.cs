namespace Unpopular.Places.Shared;

/// <summary>A place's card, as one page shows it.</summary>
/// <param name="Alongside">The ids of all the page's cards, so that a slot can load its data for them at once.</param>
internal sealed record CardView(PlaceCard Place, IReadOnlyList<long> Alongside)
{
    public const int PhotoWidth = 480;

    private const int TeaserLength = 115;

    /// <summary>A card in a marker's popup has no spot on the page that a form could lead back to.</summary>
    public bool IsOnMap { get; init; }

    /// <summary>A card that is seen without scrolling loads its cover at once, and not lazily.</summary>
    public bool IsInFirstScreen { get; init; }

    public CardRemark? Remark { get; init; }

    public string? ElementId => IsOnMap ? null : $"place-{Place.Id}";

    /// <summary>It is set in the results of a search.</summary>
    public MatchedWords? Matched { get; init; }

    public string Teaser => Highlighting.Teaser(Place.Opening, TeaserLength, Matched);

    public static IEnumerable<CardView> Of(IReadOnlyList<PlaceCard> places)
    {
        List<long> ids = [.. places.Select(place => place.Id)];
        return places.Select(place => new CardView(place, ids));
    }

    /// <summary>Gives each card a remark that says why its place is shown.</summary>
    public static IEnumerable<CardView> Of<TItem>(
        IReadOnlyList<TItem> items,
        Func<TItem, PlaceCard> placeOf,
        Func<TItem, CardRemark?> remarkOf
    )
    {
        var cards = Of([.. items.Select(placeOf)]);
        return cards.Zip(items, (card, item) => card with { Remark = remarkOf(item) });
    }

    /// <summary>Gives the town, or else how far the nearest is, or else the province.</summary>
    public string? WhereaboutsIn(Region region) =>
        Place.City ?? region.Gazetteer.Describe(Place.Position) ?? Province.Find(Place.Province)?.Name.ToString();

    /// <summary>Gives the address to which a form on the card leads back.</summary>
    public string ReturnPath(HttpRequest request) =>
        IsOnMap ? Place.Path : $"{request.Path}{request.QueryString}#{ElementId}";
}
