using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.Discover;

/// <summary>Leads to the page of a random place.</summary>
internal static class SurpriseRoute
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead(PagePaths.Surprise, RedirectAsync);

    private static async Task<IResult> RedirectAsync(
        HttpRequest request,
        SurpriseHandler handler,
        CancellationToken cancellation
    )
    {
        var place = await handler.HandleAsync(new QueryReader(request.Query), cancellation);
        if (!place.IsRefused)
            return TypedResults.LocalRedirect(place.Value.Path);

        // The host's error page fills an empty answer with the refusal.
        place.Refusal.ApplyTo(request.HttpContext);
        return TypedResults.Empty;
    }
}
