using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>A short, straight piece of a way.</summary>
/// <param name="StartKm">How far along the way it begins.</param>
internal sealed record Step(Position From, Position To, double StartKm)
{
    public double LengthKm { get; } = From.DistanceKm(To);

    public Bounds Box => Bounds.Around(From).Including(Bounds.Around(To));

    /// <summary>Measures on a plane around the place, which is exact to metres at these distances.</summary>
    public Passing PassingOf(Position place)
    {
        var kmPerDegreeEast = Position.KmPerDegree * Math.Cos(double.DegreesToRadians(place.Latitude));
        var segment = new LineSegment(OnPlane(From), OnPlane(To));
        var placeOnPlane = new Coordinate(0, 0);

        var shareOfStep = segment.Length == 0 ? 0 : segment.SegmentFraction(placeOnPlane);
        return new Passing(AlongKm: StartKm + (shareOfStep * LengthKm), AsideKm: segment.Distance(placeOnPlane));

        Coordinate OnPlane(Position point) =>
            new(
                x: (point.Longitude - place.Longitude) * kmPerDegreeEast,
                y: (point.Latitude - place.Latitude) * Position.KmPerDegree
            );
    }
}
