using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <param name="AlongKm">From the start to where the way passes nearest.</param>
/// <param name="AsideKm">From there to the place.</param>
internal readonly record struct Passing(double AlongKm, double AsideKm);

/// <summary>The ground within some distance of a way, cut into stretches whose boxes an index can search.</summary>
internal sealed class Corridor
{
    private const int MostPoints = 2_000;
    private const int MostStretches = 200;

    // A way that comes back over itself passes a place twice, and the first time counts.
    private const double SamePassKm = 0.05;

    private readonly List<Step[]> _stretches;
    private readonly double _widthKm;

    public Corridor(IEnumerable<Geometry> lines, double widthKm)
    {
        Way = GeometryFactory.Default.BuildGeometry(
            lines.Select(
                Geometry (line) =>
                    new LineString([.. line.Coordinates.Select(point => new Coordinate(point.X, point.Y))])
            )
        );
        for (var tolerance = 0.00005; Way.NumPoints > Math.Max(MostPoints, Way.NumGeometries * 3); tolerance *= 2)
            Way = Thinned(Way, tolerance);

        var legs = Outline
            .Lines(Way)
            .Select(line => Outline.Points(line).ToList())
            .SelectMany(points => points.Zip(points.Skip(1)))
            .ToList();
        LengthKm = legs.Sum(leg => leg.First.DistanceKm(leg.Second));
        var stretchKm = Math.Max(widthKm, LengthKm / MostStretches);
        _stretches =
        [
            .. Steps(legs, Math.Min(stretchKm, Math.Max(5, LengthKm / MostPoints)))
                .GroupBy(step => (int)(step.StartKm / stretchKm))
                .Select(stretch => stretch.ToArray()),
        ];
        _widthKm = widthKm;
    }

    /// <summary>As it was given, or thinned if it had many points.</summary>
    public Geometry Way { get; }

    public double LengthKm { get; }

    public IEnumerable<Bounds> Boxes =>
        _stretches.Select(stretch =>
        {
            var box = stretch
                .Select(step => Bounds.Around(step.From).Including(Bounds.Around(step.To)))
                .Aggregate((a, b) => a.Including(b));
            var north = _widthKm / Position.KmPerDegree;
            var east = north / Math.Cos(double.DegreesToRadians(Math.Min(89, Math.Max(-box.South, box.North) + north)));
            return new Bounds(box.West - east, box.South - north, box.East + east, box.North + north);
        });

    /// <summary>Null for a place outside the corridor.</summary>
    /// <param name="stretches">Those in whose boxes the place lies, in their order.</param>
    public Passing? PassingOf(Position place, IEnumerable<int> stretches)
    {
        var (eastKm, best, first) = (
            Position.KmPerDegree * Math.Cos(double.DegreesToRadians(place.Latitude)),
            double.MaxValue,
            default(Passing)
        );
        foreach (var step in stretches.SelectMany(index => _stretches[index]))
        {
            // On a plane around the place, which is exact to metres at these distances.
            var segment = new LineSegment(OnPlane(step.From), OnPlane(step.To));
            var (fraction, aside) = (
                segment.Length == 0 ? 0 : segment.SegmentFraction(new()),
                segment.Distance(new Coordinate())
            );
            var passing = new Passing(step.StartKm + (fraction * step.LengthKm), aside);
            if (
                aside < first.AsideKm - SamePassKm
                || best == double.MaxValue
                || (aside < first.AsideKm && passing.AlongKm - first.AlongKm <= step.LengthKm + SamePassKm)
            )
                first = passing;
            best = Math.Min(best, aside);
        }

        return best <= _widthKm ? first with { AsideKm = best } : null;

        Coordinate OnPlane(Position point) =>
            new((point.Longitude - place.Longitude) * eastKm, (point.Latitude - place.Latitude) * Position.KmPerDegree);
    }

    // In pieces, since the algorithm recurses, and takes quadratic time at worst.
    private static Geometry Thinned(Geometry way, double tolerance) =>
        GeometryFactory.Default.BuildGeometry(
            Outline
                .Lines(way)
                .Select(
                    Geometry (line) =>
                        new LineString([
                            .. line
                                .Coordinates.Chunk(200)
                                .SelectMany(piece =>
                                    piece.Length < 3 ? piece : DouglasPeuckerLineSimplifier.Simplify(piece, tolerance)
                                ),
                        ])
                )
        );

    private static IEnumerable<Step> Steps(List<(Position First, Position Second)> legs, double longestKm)
    {
        var startKm = 0.0;
        foreach (var (from, to) in legs)
        {
            var parts = Math.Max(1, (int)Math.Ceiling(from.DistanceKm(to) / longestKm));
            Position At(double part) =>
                new(
                    double.Lerp(from.Latitude, to.Latitude, part / parts),
                    double.Lerp(from.Longitude, to.Longitude, part / parts)
                );
            for (var part = 0; part < parts; part++)
            {
                var step = new Step(At(part), At(part + 1), startKm, At(part).DistanceKm(At(part + 1)));
                startKm += step.LengthKm;
                yield return step;
            }
        }
    }

    private sealed record Step(Position From, Position To, double StartKm, double LengthKm);
}
