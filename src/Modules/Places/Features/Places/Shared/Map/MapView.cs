namespace Unpopular.Places.Shared;

/// <summary>What a map shows: one place, or by default the results of the page's filters.</summary>
internal sealed record MapView
{
    public PlaceDetails? Place { get; init; }

    /// <summary>Shown paler, to compare with.</summary>
    public PlaceDetails? Former { get; init; }

    /// <summary>Shows the pin of the place form instead.</summary>
    public bool IsEditor { get; init; }

    /// <summary>Its filters, on a page whose address does not hold them.</summary>
    public string? Query { get; init; }

    /// <summary>For the still map that stands in without JavaScript.</summary>
    public IReadOnlyList<StillMarker> StillMarkers { get; init; } = [];

    /// <summary>The moving map shows those markers too, and asks for none.</summary>
    public bool IsGiven { get; private init; }

    /// <summary>Off where a page is kept offline, which the terms of tiles forbid.</summary>
    public bool HasTiles { get; init; } = true;

    /// <summary>The centre of a fragile place's circle. Its pin is shown only where that is another point.</summary>
    public Position? Circle { get; init; }

    /// <summary>GeoJSON of a way under given markers. With it, even empty, a new one can be drawn.</summary>
    public string? Line { get; init; }

    public static MapView Showing(IEnumerable<(Position At, MarkedPlace Place, string Link)> places) =>
        new()
        {
            IsGiven = true,
            StillMarkers =
            [
                .. places.Select(one => new StillMarker(
                    new(one.At.Latitude, one.At.Longitude, 1, Bounds.Around(one.At), one.Place),
                    one.Link
                )),
            ],
        };
}

internal sealed record StillMarker(Marker Marker, string Link);
