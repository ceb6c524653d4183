using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Shared;

/// <summary>Projects the region onto the fixed picture that the still map and its markers share.</summary>
internal sealed class OutlineFrame(Region region)
{
    public const int Width = 1000;

    public Bounds Bounds => region.Bounds;

    public int Height => Project(new(Bounds.South, Bounds.West)).Y + Margin;

    /// <summary>The zoom at which the picture is about a phone's width, so that markers stay apart on any screen.</summary>
    public int Zoom =>
        (int)
            Math.Clamp(
                Math.Round(Math.Log2(Mercator.DegreesPerPixel(0) * 400 / Bounds.Width)),
                0,
                FindMarkers.LargestZoom
            );

    private static int Margin => 50;

    private double Scale => (Width - (2 * Margin)) / Bounds.Width;

    /// <summary>The area as the data of an SVG path.</summary>
    public string PathOf(Area area) =>
        string.Concat(
            PolygonExtracter
                .GetPolygons(area.Shape)
                .Cast<Polygon>()
                .SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell))
                .Select(ring =>
                    $"M{string.Join(' ', Outline.Points(ring).Select(Project).Select(point => FormattableString.Invariant($"{point.X} {point.Y}")))}z"
                )
        );

    public (int X, int Y) Project(Position position) =>
        (
            Margin + (int)Math.Round((position.Longitude - Bounds.West) * Scale),
            Margin + (int)Math.Round((Mercator.Y(Bounds.North) - Mercator.Y(position.Latitude)) * Scale)
        );
}
