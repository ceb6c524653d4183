namespace Unpopular.Places.Shared;

internal sealed record PlaceCard(Place Place, double? DistanceKm)
{
    /// <summary>Its cover loads at once and not lazily.</summary>
    public bool IsInFirstScreen { get; init; }

    /// <summary>The town, or the province when no town is given.</summary>
    public string? Whereabouts => Place.Details.City ?? Province.Find(Place.Province)?.Name.ToString();

    public string Teaser => RichText.Teaser(Place.Details.Description, 115);
}
