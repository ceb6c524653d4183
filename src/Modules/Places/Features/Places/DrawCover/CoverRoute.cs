using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.DrawCover;

/// <summary>Every place has a drawn cover. It lies under the photo, so it also shows when the photo's link is dead.</summary>
internal static class CoverRoute
{
    private const int Seeds = 100_003;

    public static string PathFor(Position position) =>
        $"/covers/{Math.Abs(((long)(position.Latitude * 1e5) * 7919) + (long)(position.Longitude * 1e5)) % Seeds}.svg";

    public static void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapRead("/covers/{seed:int:min(0)}.svg", (int seed, HttpResponse response) =>
            {
                response.CacheFor(TimeSpan.FromDays(30));
                return TypedResults.Text(ContourCover.Svg(seed), "image/svg+xml");
            })
            .AsAsset();
}
