namespace Unpopular.Places.Shared;

internal sealed record CardView(PlaceCard Place, IReadOnlyList<long> Alongside)
{
    public static IEnumerable<CardView> Of(IReadOnlyList<PlaceCard> items)
    {
        List<long> ids = [.. items.Select(item => item.Id)];
        return items.Select(item => new CardView(item, ids));
    }

    /// <summary>Opened from a marker, and so without a spot on the page to come back to.</summary>
    public bool IsOnMap { get; init; }

    /// <summary>Its cover loads at once and not lazily.</summary>
    public bool IsInFirstScreen { get; init; }

    /// <summary>A line under the cover, about why it is shown.</summary>
    public (string Icon, string Text)? Remark { get; init; }

    /// <summary>The town, or the province when no town is given.</summary>
    public string? Whereabouts => Place.City ?? Province.Find(Place.Province)?.Name.ToString();

    public string Teaser => RichText.Teaser(Place.Opening, 115);
}
