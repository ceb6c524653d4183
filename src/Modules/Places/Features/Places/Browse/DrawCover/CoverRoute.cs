using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.DrawCover;

/// <summary>Every place has a drawn cover. It lies under the photo, so it also shows when a link is dead.</summary>
internal static class CoverRoute
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    public static void Map(IEndpointRouteBuilder routes) =>
        routes.MapRead("/covers/{seed:int:min(0)}.svg", SendCover).AsAsset();

    private static ContentHttpResult SendCover(int seed, HttpResponse response)
    {
        response.CacheFor(Lifetime);
        return TypedResults.Text(ContourCover.Svg(seed), "image/svg+xml");
    }
}
