using Marten;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.RelateNG;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Says which public places a <see cref="PlaceScanner"/> is to read. In a scan by geometry an index of boxes narrows,
/// and the geometry then decides. A place is its shape if it has one, and else its point.
/// </summary>
/// <param name="Condition">A condition on <c>places.listing</c>.</param>
/// <param name="Refine">Decides on the geometry of each row that the condition lets through.</param>
internal sealed record PlaceScan(Sql Condition, Func<Geometry, bool>? Refine = null)
{
    // PostgreSQL compares boxes only to a millionth of a degree.
    private const double SlackDegrees = 0.00001;

    public static PlaceScan All => new($"true");

    public long AfterId { get; init; }

    public static async Task<PlaceScan> OfAsync(
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(filter, session, cancellation);
        return new PlaceScan(matches.Condition);
    }

    public static PlaceScan Within(Geometry area)
    {
        var box = BoxAround(area);
        return ByGeometry(area, RelatePredicate.Contains, box, shapes: $"extent <@ {box}");
    }

    public static PlaceScan Containing(Geometry part)
    {
        // Whatever contains the part also contains its first point.
        var box = BoxAround(new Point(part.Coordinate));
        return ByGeometry(part, RelatePredicate.Within, box, shapes: $"extent && {box}");
    }

    public static PlaceScan Touching(Geometry area)
    {
        var box = BoxAround(area);
        return ByGeometry(area, RelatePredicate.Intersects, box, shapes: $"extent && {box}");
    }

    public PlaceScan OnlyWithShapes() => And($"extent is not null");

    /// <summary>Both ends are included.</summary>
    public PlaceScan AddedBetween(DateTime from, DateTime to) => And($"created_at between {from} and {to}");

    /// <exception cref="JsonFaultException">The search is not well formed.</exception>
    public PlaceScan WithProperties(JsonValueAt search) => And(PropertySearch.Read(search));

    private static PlaceScan ByGeometry(Geometry given, Func<TopologyPredicate> relation, Sql box, Sql shapes)
    {
        var prepared = RelateNG.Prepare(given);
        return new PlaceScan($"((extent is null and lon_lat <@ {box}) or {shapes})", place =>
            prepared.Evaluate(place, relation())
        );
    }

    private static Sql BoxAround(Geometry geometry)
    {
        var box = geometry.EnvelopeInternal.Copy();
        box.ExpandBy(SlackDegrees);
        return $"box(point({box.MinX}, {box.MinY}), point({box.MaxX}, {box.MaxY}))";
    }

    private PlaceScan And(Sql condition) => this with { Condition = Sql.All([Condition, condition]) };
}
