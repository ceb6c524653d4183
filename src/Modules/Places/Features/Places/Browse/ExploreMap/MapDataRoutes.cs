using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>
/// Gives our own pages the same markers and bounds as the API does. They cannot call the API itself, because they may
/// show a private collection, and have a cookie where it wants a token.
/// </summary>
internal static class MapDataRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead("/map/markers", SendMarkersAsync);
        routes.MapRead("/map/bounds", SendBoundsAsync);
    }

    private static async Task<IResult> SendMarkersAsync(
        HttpRequest request,
        FindMarkersHandler handler,
        CancellationToken cancellation
    )
    {
        var markers = await handler.HandleAsync(new QueryReader(request.Query), cancellation);
        return AsJson(markers);
    }

    private static async Task<IResult> SendBoundsAsync(
        HttpRequest request,
        FitMapHandler handler,
        CancellationToken cancellation
    )
    {
        var fit = await handler.HandleAsync(new QueryReader(request.Query), cancellation);
        return AsJson(fit);
    }

    private static IResult AsJson<TValue>(Result<TValue> result)
        where TValue : notnull
    {
        if (result.IsRefused)
            return TypedResults.Problem(result.Refusal.ToProblem());

        return TaggedJson.Of(result.Value);
    }
}
