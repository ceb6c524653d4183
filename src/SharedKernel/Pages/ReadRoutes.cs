using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Unpopular.SharedKernel.Pages;

public static class ReadRoutes
{
    /// <summary>A public route outside the API that answers GET, and the HEAD that link checkers send.</summary>
    public static RouteHandlerBuilder MapRead(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes
            .MapMethods(pattern, [HttpMethods.Get, HttpMethods.Head], handler)
            .AllowAnonymous()
            .ExcludeFromDescription();

    /// <summary>The same for everyone and asked for by the dozen, so it skips sign-in and rate limits.</summary>
    public static void AsAsset(this IEndpointConventionBuilder route) => route.ShortCircuit();

    /// <summary>Lets any cache keep the answer.</summary>
    public static void CacheFor(this HttpResponse response, TimeSpan lifetime) =>
        response.Headers.CacheControl = $"public, max-age={(long)lifetime.TotalSeconds}";
}
