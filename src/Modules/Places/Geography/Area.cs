using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;

namespace Unpopular.Places.Geography;

/// <summary>A polygon or several, indexed to tell quickly how far away a position is.</summary>
internal sealed class Area(Geometry shape)
{
    /// <summary>
    /// Borders are drawn coarsely: real places on the coast and the Danube lie up to 1.1 km outside them.
    /// </summary>
    private const double BorderToleranceKm = 2;

    private readonly IndexedPointInAreaLocator _inside = new(shape);
    private readonly Lazy<IndexedFacetDistance> _border = new(() => new IndexedFacetDistance(shape));

    public Geometry Shape => shape;

    public Bounds Bounds => new(West: Box.MinX, South: Box.MinY, East: Box.MaxX, North: Box.MaxY);

    private Envelope Box => shape.EnvelopeInternal;

    public bool Contains(Position position)
    {
        var point = new Coordinate(position.Longitude, position.Latitude);
        return Box.Covers(point) && _inside.Locate(point) != Location.Exterior;
    }

    public bool IsNearBorder(Position position) => DistanceToBorderKm(position) <= BorderToleranceKm;

    public double DistanceToBorderKm(Position position)
    {
        // Of the two points that come back, the first lies on the border and the second is the position itself.
        var nearestPair = _border.Value.NearestPoints(new Point(position.Longitude, position.Latitude));
        var onBorder = nearestPair[0];
        return position.DistanceKm(new Position(onBorder.Y, onBorder.X));
    }
}
