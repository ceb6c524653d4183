using Marten;
using NetTopologySuite.Geometries;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.FindAlongWay;

internal sealed record Stop(PlaceCard Place, Passing Passing);

/// <param name="Total">Of the places in the corridor. When they are more than the stops, those are the nearest to the way.</param>
internal sealed record Journey(Corridor Corridor, IReadOnlyList<Stop> Stops, int Total);

/// <summary>The way is only read, and nothing of it is stored.</summary>
internal sealed class FindAlongWayHandler(IQuerySession session, FilterReader filters, ImportLimit limit)
{
    public const int MostMegabytes = 20;
    public const int MostStops = 200;
    public const double DefaultKm = 2;

    private const int WidestKm = 25;
    private const int MostLines = 500;
    private const int MostCandidates = 50_000;

    /// <param name="field">The name under which a fault of the file is reported.</param>
    public async Task<Result<Journey>> HandleAsync(
        Stream file,
        string field,
        QueryReader query,
        CancellationToken cancellation
    )
    {
        var widthKm = query.Parsed<double?>(
            "widthKm",
            text => Degrees.Parse(text) is >= 0.01 and <= WidestKm and var km ? km : null,
            () => T($"число от 0.01 до {WidestKm}", $"a number from 0.01 to {WidestKm}")
        ) ?? DefaultKm;
        return await (await filters.ReadAsync(query, cancellation)).ThenAsync(async filter =>
            await (await limit.RunAsync(() => Read(file, field, widthKm), cancellation)).ThenAsync(corridor =>
                FindAsync(corridor, filter, cancellation)
            )
        );
    }

    private static Result<Corridor> Read(Stream file, string field, double widthKm)
    {
        try
        {
            var (lines, points, problem) = (new List<Geometry>(), 0, (string?)null);
            foreach (var found in PlaceSourceFile.Open(file, mostUnpacked: MostMegabytes << 20).Read(_ => { }))
            {
                problem ??= found.Problem;
                lines.AddRange(found.Geometry is null ? [] : Outline.Lines(found.Geometry));
                if ((points += found.Geometry?.NumPoints ?? 0) > GeoJson.MostVertices)
                    return Refusal.Invalid(field, GeoJson.TooManyVertices);
                if (lines.Count > MostLines)
                    return Refusal.Invalid(
                        field,
                        T($"Позволени са до {MostLines} линии.", $"At most {MostLines} lines are allowed.")
                    );
            }

            return lines.Count > 0
                ? new Corridor(lines, widthKm)
                : Refusal.Invalid(
                    field,
                    problem ?? T("Тук няма трак, маршрут или линия.", "There is no track, route or line in this.")
                );
        }
        catch (InvalidDataException e)
        {
            return Refusal.Invalid(field, e.Message);
        }
    }

    private async Task<Result<Journey>> FindAsync(Corridor corridor, PlaceFilter filter, CancellationToken cancellation)
    {
        var candidates = await PlaceInBox.FindAsync(session, [.. corridor.Boxes], filter, MostCandidates, cancellation);
        if (candidates.Count == MostCandidates)
            return Refusal.Invalid(
                "widthKm",
                T(
                    "Местата са твърде много. Стеснете ивицата или добавете филтър.",
                    "There are too many places. Narrow the corridor, or add a filter."
                )
            );

        var inside = await limit.RunAsync(
            () =>
                candidates
                    .GroupBy(row => (row.Id, At: row.Position), row => row.Box)
                    .Select(place => (place.Key.Id, Passing: corridor.PassingOf(place.Key.At, place.Order())))
                    .Where(place => place.Passing is not null)
                    .ToDictionary(place => place.Id, place => place.Passing!.Value),
            cancellation
        );
        var ids = inside
            .OrderBy(place => (place.Value.AsideKm, place.Key))
            .Take(MostStops)
            .OrderBy(place => place.Value.AlongKm)
            .Select(place => place.Key);
        return new Journey(
            corridor,
            (await session.LoadCardsAsync([.. ids], cancellation)).ConvertAll(place => new Stop(
                place,
                inside[place.Id]
            )),
            inside.Count
        );
    }
}
