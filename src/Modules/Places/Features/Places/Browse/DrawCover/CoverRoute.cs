using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.DrawCover;

/// <summary>Every place has a drawn cover. It lies under the photo, so it also shows when the photo's link is dead.</summary>
internal static class CoverRoute
{
    public static void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapRead("/covers/{seed:int:min(0)}.svg", (int seed, HttpResponse response) =>
            {
                response.CacheFor(TimeSpan.FromDays(30));
                return TypedResults.Text(ContourCover.Svg(seed), "image/svg+xml");
            })
            .AsAsset();
}
