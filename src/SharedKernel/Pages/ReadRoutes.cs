using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Unpopular.SharedKernel.Pages;

public static class ReadRoutes
{
    /// <summary>Maps a public route outside the API. It answers GET, and the HEAD that link checkers send.</summary>
    public static RouteHandlerBuilder MapRead(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes
            .MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], handler)
            .AllowAnonymous()
            .ExcludeFromDescription();

    /// <summary>Skips sign-in and rate limits, for what is the same for all and asked for by the dozen.</summary>
    public static void AsAsset(this IEndpointConventionBuilder route) => route.ShortCircuit();
}
