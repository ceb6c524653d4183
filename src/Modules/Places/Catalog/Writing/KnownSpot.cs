using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Catalog;

/// <summary>A stored fragile place, as far as is needed to recognise it in a new one.</summary>
internal sealed record KnownSpot(long Id, string Title, Position Position, Position? CircleCentre, bool IsInBin)
{
    // Files round their coordinates, and a pin that is set again by hand lands further apart.
    private const double SamePointKm = 0.025;
    private const double SamePlaceKm = 0.1;

    /// <summary>Tells whether the details are this very place again, as in its author's own file.</summary>
    public bool IsRepeatedBy(PlaceDetails details) => !IsInBin && IsAtPointOf(details) && details.Title == Title;

    public bool IsAtPointOf(PlaceDetails details) => details.Position.DistanceKm(Position) <= SamePointKm;

    public bool IsNamedBy(PlaceDetails details) => IsBeside(details) && SearchKeys.HaveSameWords(details.Title, Title);

    private bool IsBeside(PlaceDetails details)
    {
        if (details.Position.DistanceKm(Position) <= SamePlaceKm)
            return true;

        // A file places a trail by its line, which may be far from the pin that its author chose.
        if (details.Shape is null || details.Title != Title)
            return false;

        var point = new Point(Position.Longitude, Position.Latitude);
        return details.Geometry.IsWithinDistance(point, FragileSpot.RadiusKm / Position.KmPerDegree);
    }
}
