using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>
/// Serves the built-in map that lies under the tiles: as data for Leaflet, and as a picture for browsers without
/// JavaScript.
/// </summary>
internal static class OutlineRoutes
{
    // The fill is translucent, so that it suits both light and dark paper.
    private const string AreaStyle =
        "fill=\"#c9a86a\" fill-opacity=\".25\" fill-rule=\"evenodd\" "
        + "stroke=\"#96835f\" stroke-width=\"1.5\" stroke-linejoin=\"round\"";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(1);

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead(PagePaths.OutlineData, SendData);
        routes.MapRead(PagePaths.OutlinePicture, SendPicture);
    }

    private static Ok<OutlineJson> SendData(Region region, HttpResponse response)
    {
        response.CacheFor(Lifetime);
        var areas = AreasOf(region).Select(AreaAsJson);
        var towns = region.Towns.Where(town => town.IsOnMap).Select(TownAsJson);
        return TypedResults.Ok(new OutlineJson(areas, towns));
    }

    private static ContentHttpResult SendPicture(Region region, HttpResponse response)
    {
        response.CacheFor(Lifetime);
        var frame = new OutlineFrame(region);
        var path = string.Concat(AreasOf(region).Select(frame.PathOf));
        var svg = $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {OutlineFrame.Width} {frame.Height}">
            <path {AreaStyle} d="{path}"/>
            </svg>
            """;
        return TypedResults.Text(svg, "image/svg+xml");
    }

    // A site that covers the whole world has no areas of its own, and shows Bulgaria's.
    private static IReadOnlyList<Area> AreasOf(Region region) =>
        region.Areas.Count > 0 ? region.Areas : Region.Bulgaria.Areas;

    private static IEnumerable<double[][]> AreaAsJson(Area area)
    {
        foreach (var ring in OutlineFrame.RingsOf(area))
            yield return [.. Outline.Points(ring).Select(point => new[] { point.Latitude, point.Longitude })];
    }

    private static TownJson TownAsJson(Town town) =>
        new(Bg: town.Name, En: town.Label.English, town.Latitude, town.Longitude, town.IsCapital);

    /// <param name="Areas">An area is a list of rings, and a ring is a list of latitude and longitude pairs.</param>
    private sealed record OutlineJson(IEnumerable<IEnumerable<double[][]>> Areas, IEnumerable<TownJson> Towns);

    private sealed record TownJson(string Bg, string En, double Latitude, double Longitude, bool IsCapital);
}
