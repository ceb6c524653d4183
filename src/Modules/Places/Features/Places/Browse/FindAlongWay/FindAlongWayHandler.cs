using Marten;
using NetTopologySuite.Geometries;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>Finds the places beside a way. The way is only read, and nothing of it is stored.</summary>
internal sealed class FindAlongWayHandler(
    IQuerySession session,
    FilterReader filters,
    ImportLimit heavyWork,
    Region region
)
{
    public const int MostStops = 200;
    public const double DefaultWidthKm = 2;

    /// <summary>Roads stray far from the straight line between two towns.</summary>
    public const double WidthBetweenTownsKm = 10;

    private const double NarrowestKm = 0.01;
    private const int WidestKm = 25;
    private const int MostCandidates = 50_000;

    private static Refusal TooManyPlaces =>
        Refusal.Invalid(
            "widthKm",
            T(
                "Местата са твърде много. Стеснете ивицата или добавете филтър.",
                "There are too many places. Narrow the corridor, or add a filter."
            )
        );

    /// <param name="field">The name under which a fault of the file is reported.</param>
    public async Task<Result<Journey>> HandleAsync(
        Stream file,
        string field,
        QueryReader query,
        CancellationToken cancellation
    )
    {
        // The width is read first, so that the filter's refusal also names a wrong width.
        var widthKm = query.Parsed("widthKm", ParseWidth, ExpectedWidth) ?? DefaultWidthKm;
        var filter = await filters.ReadAsync(query, cancellation);
        if (filter.IsRefused)
            return filter.Refusal;

        var corridor = await heavyWork.RunAsync(() => WayReader.ReadCorridor(file, field, widthKm), cancellation);
        if (corridor.IsRefused)
            return corridor.Refusal;

        return await FindJourneyAsync(corridor.Value, filter.Value, cancellation);
    }

    /// <summary>Follows the straight line between the parameters "from" and "to".</summary>
    public async Task<Result<Journey>> BetweenAsync(QueryReader query, CancellationToken cancellation)
    {
        var widthKm = query.Parsed("widthKm", ParseWidth, ExpectedWidth) ?? WidthBetweenTownsKm;
        var from = ReadEnd(query, "from");
        var to = ReadEnd(query, "to");
        if (from is not null && from.Equals(to))
            query.Refuse("to", T("Трябва да е различно от началото.", "Must differ from the start."));

        var filter = await filters.ReadAsync(query, cancellation);
        if (filter.IsRefused)
            return filter.Refusal;

        var corridor = new Corridor([new LineString([from!, to!])], widthKm);
        return await FindJourneyAsync(corridor, filter.Value, cancellation);
    }

    private Coordinate? ReadEnd(QueryReader query, string name)
    {
        if (!query.Has(name))
            query.Refuse(name, T("Посочете и двата края на пътя.", "Give both ends of the way."));

        var end = query.Parsed(
            name,
            text => LocationParser.ParseOrFindName(text, region, name).Value,
            () => T("познато селище или координати", "a known settlement, or coordinates")
        );
        return end is null ? null : new Coordinate(end.Longitude, end.Latitude);
    }

    private static double? ParseWidth(string text)
    {
        var km = Degrees.Parse(text);
        return km is >= NarrowestKm and <= WidestKm ? km : null;
    }

    private static string ExpectedWidth()
    {
        var narrowest = Degrees.Format(NarrowestKm);
        return T($"число от {narrowest} до {WidestKm}", $"a number from {narrowest} to {WidestKm}");
    }

    /// <summary>Keeps the candidates that truly lie in the corridor, and gives their passings by their ids.</summary>
    private static Dictionary<long, Passing> PassingsOf(List<PlaceInBox> candidates, Corridor corridor)
    {
        var passings = new Dictionary<long, Passing>();

        // A place has one row for each of the corridor's boxes that it lies in.
        foreach (var rows in candidates.GroupBy(row => row.Id))
        {
            var place = rows.First();
            var boxes = rows.Select(row => row.Box).Order();
            if (corridor.PassingOf(place.Position, boxes) is { } passing)
                passings.Add(place.Id, passing);
        }

        return passings;
    }

    /// <summary>Gives the ids of the places nearest to the way, in the order of passing.</summary>
    private static List<long> ChooseStops(Dictionary<long, Passing> passings)
    {
        var nearest = passings.Keys.OrderBy(id => passings[id].AsideKm).ThenBy(id => id).Take(MostStops);
        return [.. nearest.OrderBy(id => passings[id].AlongKm)];
    }

    private async Task<Result<Journey>> FindJourneyAsync(
        Corridor corridor,
        PlaceFilter filter,
        CancellationToken cancellation
    )
    {
        var candidates = await PlaceInBox.FindAsync(session, [.. corridor.Boxes], filter, MostCandidates, cancellation);
        if (candidates.Count == MostCandidates)
            return TooManyPlaces;

        var passings = await heavyWork.RunAsync(() => PassingsOf(candidates, corridor), cancellation);
        var places = await session.LoadCardsAsync(ChooseStops(passings), cancellation);
        var stops = places.ConvertAll(place => new Stop(place, passings[place.Id]));
        return new Journey(corridor, stops, Total: passings.Count);
    }
}
