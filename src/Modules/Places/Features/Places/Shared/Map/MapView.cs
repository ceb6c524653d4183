using System.Text.Json;

namespace Unpopular.Places.Shared;

/// <summary>Says what a map shows. By default it shows the results of the page's filters.</summary>
internal sealed record MapView
{
    /// <summary>The map shows only this place.</summary>
    public PlaceDetails? Place { get; init; }

    /// <summary>An earlier version of the place is shown paler, to compare with.</summary>
    public PlaceDetails? Former { get; init; }

    /// <summary>A fragile place's circle is drawn around this point. No pin is shown on it.</summary>
    public Position? Circle { get; init; }

    /// <summary>The map shows only the pin of the place form.</summary>
    public bool IsEditor { get; init; }

    /// <summary>These are the map's filters, on a page whose address does not hold them.</summary>
    public string? Query { get; init; }

    /// <summary>These stand on the still map, which takes the place of the moving one without JavaScript.</summary>
    public IReadOnlyList<StillMarker> StillMarkers { get; init; } = [];

    /// <summary>The moving map shows the still markers too, and asks the server for none.</summary>
    public bool IsGiven { get; private init; }

    /// <summary>This way, as GeoJSON, lies under the markers. With it, even empty, a new way can be drawn.</summary>
    public string? Line { get; init; }

    /// <summary>It is off on a page that is kept offline, since the terms of the tiles forbid keeping them.</summary>
    public bool HasTiles { get; init; } = true;

    public string? GivenMarkersJson => IsGiven ? JsonSerializer.Serialize(StillMarkers, Json.Options) : null;

    /// <summary>Without JavaScript such a map stays empty, since only its script would fetch the markers.</summary>
    public bool HasNothingStill => Place is null && !IsGiven && StillMarkers.Count == 0;

    public static MapView Showing(IEnumerable<StillMarker> markers) =>
        new() { IsGiven = true, StillMarkers = [.. markers] };
}
