using Microsoft.AspNetCore.Routing;
using NetTopologySuite.Geometries;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>The built-in map under the tiles: as data for Leaflet, and as a picture for browsers without JavaScript.</summary>
internal static class OutlineRoutes
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(1);

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead(PagePaths.OutlineData, (Region region, HttpResponse response) =>
        {
            response.CacheFor(Lifetime);
            return TypedResults.Ok(
                new
                {
                    Areas = Rings(region)
                        .Select(rings =>
                            rings.Select(ring => ring.Select(point => new[] { point.Latitude, point.Longitude }))
                        ),
                    Towns = region.Towns.Select(town => new
                    {
                        Bg = town.Name,
                        En = town.Label.English,
                        town.Latitude,
                        town.Longitude,
                        town.IsCapital,
                    }),
                }
            );
        });
        routes.MapRead(PagePaths.OutlinePicture, (Region region, HttpResponse response) =>
        {
            response.CacheFor(Lifetime);
            return TypedResults.Text(Svg(region), "image/svg+xml");
        });
    }

    private static IReadOnlyList<Area> AreasOf(Region region) =>
        (region.Areas.Count > 0 ? region : Region.Bulgaria).Areas;

    private static IEnumerable<IEnumerable<IEnumerable<Position>>> Rings(Region region) =>
        AreasOf(region)
            .Select(area => (Polygon)area.Shape)
            .Select(polygon =>
                polygon
                    .Holes.Prepend(polygon.Shell)
                    .Select(ring => ring.Coordinates.Select(point => new Position(point.Y, point.X)))
            );

    // Translucent, so that it suits both light and dark paper.
    private static string Svg(Region region)
    {
        var frame = new OutlineFrame(region);
        var path = string.Concat(AreasOf(region).Select(frame.PathOf));
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {OutlineFrame.Width} {frame.Height}">
            <path fill="#c9a86a" fill-opacity=".25" fill-rule="evenodd" stroke="#96835f" stroke-width="1.5" stroke-linejoin="round" d="{path}"/>
            </svg>
            """;
    }
}
