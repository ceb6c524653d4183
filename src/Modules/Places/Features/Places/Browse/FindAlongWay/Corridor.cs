using NetTopologySuite.Geometries;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>
/// The ground within some distance of a way. The way is cut into short steps, and these are grouped into stretches,
/// whose boxes an index can search.
/// </summary>
internal sealed class Corridor
{
    private const int MostStretches = 200;

    // Within this distance, the Earth can be treated as flat.
    private const double UsualStepKm = 5;

    // A way that comes back over itself passes a place twice. The first time counts, unless a later one is nearer by
    // more than this.
    private const double SamePassKm = 0.05;

    // Degrees of longitude shrink to nothing at the poles, and this keeps the division by their length finite.
    private const double HighestLatitude = 89;

    private readonly List<Step[]> _stretches;
    private readonly double _widthKm;

    public Corridor(IEnumerable<Geometry> lines, double widthKm)
    {
        _widthKm = widthKm;
        Way = WayThinning.WayOf(lines);

        List<Leg> legs = [.. Outline.Lines(Way).SelectMany(LegsOf)];
        LengthKm = legs.Sum(leg => leg.LengthKm);

        // A long way gets longer stretches and steps, so that their numbers stay bounded.
        var stretchKm = Math.Max(widthKm, LengthKm / MostStretches);
        var stepKm = Math.Max(UsualStepKm, LengthKm / WayThinning.MostPoints);
        var steps = StepsOf(legs, longestKm: Math.Min(stretchKm, stepKm));
        var stepsByStretch = steps.GroupBy(step => (int)(step.StartKm / stretchKm));
        _stretches = [.. stepsByStretch.Select(stretch => stretch.ToArray())];
    }

    /// <summary>It is the way as it was given, or thinned if it had many points.</summary>
    public Geometry Way { get; }

    public double LengthKm { get; }

    /// <summary>Each stretch has one box. Together they cover the whole corridor.</summary>
    public IEnumerable<Bounds> Boxes => _stretches.Select(BoxAround);

    /// <summary>Gives null for a place outside the corridor.</summary>
    /// <param name="stretches">The indexes of the boxes in which the place lies, in rising order.</param>
    public Passing? PassingOf(Position place, IEnumerable<int> stretches)
    {
        Passing? counted = null;
        var nearestKm = double.MaxValue;
        foreach (var step in stretches.SelectMany(index => _stretches[index]))
        {
            var passing = step.PassingOf(place);
            if (counted is null || IsBetter(passing, counted.Value, step))
                counted = passing;
            nearestKm = Math.Min(nearestKm, passing.AsideKm);
        }

        if (counted is null || nearestKm > _widthKm)
            return null;

        return new Passing(counted.Value.AlongKm, nearestKm);
    }

    private static bool IsBetter(Passing later, Passing earlier, Step laterStep)
    {
        var isClearlyNearer = later.AsideKm < earlier.AsideKm - SamePassKm;
        if (isClearlyNearer)
            return true;

        // Neighbouring steps belong to one pass, and of those the nearest counts.
        var isSamePass = later.AlongKm - earlier.AlongKm <= laterStep.LengthKm + SamePassKm;
        return isSamePass && later.AsideKm < earlier.AsideKm;
    }

    private static IEnumerable<Leg> LegsOf(Geometry line)
    {
        var points = Outline.Points(line).ToList();
        return points.Zip(points.Skip(1), (from, to) => new Leg(from, to));
    }

    /// <summary>Cuts each leg into steps of equal length.</summary>
    private static IEnumerable<Step> StepsOf(List<Leg> legs, double longestKm)
    {
        var startKm = 0.0;
        foreach (var leg in legs)
        {
            var parts = Math.Max(1, Math.Ceiling(leg.LengthKm / longestKm));
            for (var part = 0; part < parts; part++)
            {
                var step = new Step(leg.PointAt(part / parts), leg.PointAt((part + 1) / parts), startKm);
                startKm += step.LengthKm;
                yield return step;
            }
        }
    }

    private Bounds BoxAround(Step[] stretch)
    {
        var box = stretch.Select(step => step.Box).Aggregate((whole, next) => whole.Including(next));
        var latitudeMargin = _widthKm / Position.KmPerDegree;

        // The same width takes the most degrees of longitude at the edge that is nearest to a pole.
        var polewardLatitude = Math.Max(-box.South, box.North) + latitudeMargin;
        var longitudeShare = Math.Cos(double.DegreesToRadians(Math.Min(HighestLatitude, polewardLatitude)));
        var longitudeMargin = latitudeMargin / longitudeShare;

        return new Bounds(
            West: box.West - longitudeMargin,
            South: box.South - latitudeMargin,
            East: box.East + longitudeMargin,
            North: box.North + latitudeMargin
        );
    }

    /// <summary>The straight line between two neighbouring points of the way.</summary>
    private readonly record struct Leg(Position From, Position To)
    {
        public double LengthKm => From.DistanceKm(To);

        public Position PointAt(double share) =>
            new(double.Lerp(From.Latitude, To.Latitude, share), double.Lerp(From.Longitude, To.Longitude, share));
    }
}
