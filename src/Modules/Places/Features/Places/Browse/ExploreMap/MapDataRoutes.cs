using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>The API's markers and bounds for our own pages, which have a cookie and no token, and may show a private collection.</summary>
internal static class MapDataRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead(
            "/map/markers",
            async (HttpRequest request, FilterReader filters, IQuerySession session, CancellationToken cancellation) =>
                Send(await FindMarkersHandler.HandleAsync(new(request.Query), filters, session, cancellation))
        );
        routes.MapRead(
            "/map/bounds",
            async (HttpRequest request, FilterReader filters, IQuerySession session, CancellationToken cancellation) =>
                Send(await FitMapHandler.HandleAsync(new(request.Query), filters, session, cancellation))
        );
    }

    private static IResult Send<T>(Result<T> result)
        where T : notnull =>
        result.IsRefused ? TypedResults.Problem(result.Refusal.ToProblem()) : TaggedJson.Of(result.Value);
}
