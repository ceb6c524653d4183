using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.RelateNG;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.StoreFeatures;

/// <summary>An index on boxes narrows, and the geometry decides. A place is its shape if it has one, else its point.</summary>
internal static class SpatialScans
{
    // PostgreSQL compares boxes only to a millionth of a degree.
    private const double Slack = 0.00001;

    public static PlaceScan Within(Geometry area) =>
        Scan(
            area,
            RelatePredicate.Contains,
            $"extent is null and lon_lat <@ {Around(area)} or extent <@ {Around(area)}"
        );

    public static PlaceScan Containing(Geometry part) =>
        Scan(
            part,
            RelatePredicate.Within,
            $"extent is null and lon_lat <@ {Around(new Point(part.Coordinate))} or extent && {Around(new Point(part.Coordinate))}"
        );

    public static PlaceScan Touching(Geometry area) =>
        Scan(
            area,
            RelatePredicate.Intersects,
            $"extent is null and lon_lat <@ {Around(area)} or extent && {Around(area)}"
        );

    private static PlaceScan Scan(Geometry given, Func<TopologyPredicate> relation, Sql boxes)
    {
        var prepared = RelateNG.Prepare(given);
        return new($"({boxes})", place => prepared.Evaluate(place, relation()));
    }

    private static Sql Around(Geometry geometry)
    {
        var box = geometry.EnvelopeInternal;
        return $"box(point({box.MinX - Slack}, {box.MinY - Slack}), point({box.MaxX + Slack}, {box.MaxY + Slack}))";
    }
}
