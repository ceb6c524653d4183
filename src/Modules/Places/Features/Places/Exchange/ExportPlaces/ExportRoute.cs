using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Exchange.ExportPlaces;

/// <summary>
/// Our own pages link here and not to the API. They have a cookie and no token, and may show a private collection.
/// </summary>
internal static class ExportRoute
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead(PagePaths.Export, ExportAsync);

    private static async Task<IResult> ExportAsync(
        HttpRequest request,
        ExportPlacesHandler handler,
        CancellationToken cancellation
    )
    {
        var file = await handler.HandleAsync(new QueryReader(request.Query), cancellation);
        if (!file.IsRefused)
            return file.Value;

        file.Refusal.ApplyTo(request.HttpContext);
        return TypedResults.Empty;
    }
}
