using FastEndpoints;
using Marten;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ExploreMap;

/// <param name="Bounds">Null when nothing matches.</param>
internal sealed record MapFit(Bounds? Bounds);

internal static class FitMapHandler
{
    private const int NearestShown = 8;

    public static async Task<Result<MapFit>> HandleAsync(
        QueryReader query,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    ) => await (await filters.ReadAsync(query, cancellation)).MapAsync(filter => Handle(filter, session, cancellation));

    private static async Task<MapFit> Handle(PlaceFilter filter, IQuerySession session, CancellationToken cancellation)
    {
        if (await SummedCells.BoundsAsync(filter, session, cancellation) is { } crowded)
            return new(crowded);
        var matches = await Matches.OfAsync(filter, session, cancellation);
        // Without a radius every place matches, but whoever asks for "near" wants to see the surroundings.
        Sql onlyNearest = filter is { Near: { } origin, RadiusKm: null }
            ? (Sql)$"order by {Matches.DistanceFrom(origin)} limit {NearestShown}"
            : $"";
        var found = await session.RowsAsync<Bounds?>(
            $"""
            select min(lon_lat[0]), min(lon_lat[1]), max(lon_lat[0]), max(lon_lat[1])
            from (select lon_lat from places.listing where {matches.Condition} {onlyNearest}) shown
            having count(*) > 0
            """,
            row => new Bounds(row.GetDouble(0), row.GetDouble(1), row.GetDouble(2), row.GetDouble(3)),
            cancellation
        );
        var bounds = found.SingleOrDefault();
        return new(filter.Near is { } near ? bounds?.Including(Bounds.Around(near)) : bounds);
    }
}

internal sealed class FitMapEndpoint(IQuerySession session, FilterReader filters)
    : ApiEndpoint<MapFit>(new(Http.GET, "/map/bounds", OpenTo.Anyone, Doc))
{
    private static readonly ApiDoc Doc = new(
        new(
            "Дава правоъгълника около намерените места; при near без радиус – около най-близките.",
            "Gives the box around the matching places; with near and no radius, around the nearest few."
        ),
        FilterParameters.All
    )
    {
        Example = "/map/bounds?province=burgas",
    };

    protected override Task<Result<MapFit>> RunAsync(CancellationToken cancellation) =>
        FitMapHandler.HandleAsync(Parameters, filters, session, cancellation);
}
