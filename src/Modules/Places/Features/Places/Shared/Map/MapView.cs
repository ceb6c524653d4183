using System.Text.Json;

namespace Unpopular.Places.Shared;

/// <summary>
/// Says what a map shows, which by default is the results of the page's filters. A browser with JavaScript gets the
/// moving map, and any other gets the still map, a picture with links on it.
/// </summary>
internal sealed record MapView
{
    /// <summary>When it is set, the map shows only this place.</summary>
    public PlaceDetails? Place { get; init; }

    /// <summary>An earlier version of the place is shown paler, to compare with.</summary>
    public PlaceDetails? Former { get; init; }

    /// <summary>A fragile place's circle is drawn around this point. No pin is shown on it.</summary>
    public Position? Circle { get; init; }

    /// <summary>The map of the place form shows only a pin that can be moved.</summary>
    public bool IsEditor { get; init; }

    /// <summary>These are the map's filters, on a page whose address does not hold them.</summary>
    public string? Query { get; init; }

    /// <summary>The page itself holds these markers, for the still map.</summary>
    public IReadOnlyList<StillMarker> StillMarkers { get; init; } = [];

    /// <summary>When it is on, the moving map shows the still markers too, and asks the server for none.</summary>
    public bool HasGivenMarkers { get; private init; }

    /// <summary>A way, as GeoJSON, to show under the markers. Unless it is null, the visitor can draw one.</summary>
    public string? Line { get; init; }

    /// <summary>It is off on a page that is kept offline, since the terms of the tiles forbid keeping them.</summary>
    public bool HasTiles { get; init; } = true;

    public string? GivenMarkersJson => HasGivenMarkers ? JsonSerializer.Serialize(StillMarkers, Json.Options) : null;

    /// <summary>Tells whether the still map is empty because only the script would fetch the markers.</summary>
    public bool NeedsScript => Place is null && !HasGivenMarkers && StillMarkers.Count == 0;

    public static MapView Showing(IEnumerable<StillMarker> markers) =>
        new() { HasGivenMarkers = true, StillMarkers = [.. markers] };
}
