using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ExploreMap;

/// <param name="Bounds">Null when nothing matches.</param>
internal sealed record MapFit(Bounds? Bounds);

internal static class FitMapHandler
{
    public static async Task<Result<MapFit>> HandleAsync(
        QueryReader query,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    ) => await (await filters.ReadAsync(query, cancellation)).MapAsync(filter => Handle(filter, session, cancellation));

    private static async Task<MapFit> Handle(
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    ) => new(await session.FindBoundsAsync(filter, cancellation));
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
