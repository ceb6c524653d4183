using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Shared;

/// <summary>Projects the region onto the fixed picture that the still map and its markers share.</summary>
internal sealed class OutlineFrame(Region region)
{
    public const int Width = 1000;

    private const int Margin = 50;
    private const int InnerWidth = Width - (2 * Margin);
    private const int PhonePixels = 400;

    public Bounds Bounds => region.Bounds;

    public int Height => Project(new Position(Bounds.South, Bounds.West)).Y + Margin;

    /// <summary>At this zoom the picture is about a phone's width, so its markers stay apart on any screen.</summary>
    public int Zoom
    {
        get
        {
            // Each level of zoom halves the degrees that fit on the screen.
            var degreesAtZoomZero = Mercator.DegreesPerPixel(zoom: 0) * PhonePixels;
            var zoom = Math.Round(Math.Log2(degreesAtZoomZero / Bounds.Width));
            return (int)Math.Clamp(zoom, 0, FindMarkers.LargestZoom);
        }
    }

    private double UnitsPerDegree => InnerWidth / Bounds.Width;

    /// <summary>Gives the outer ring and then the holes of each polygon of the area.</summary>
    public static IEnumerable<LineString> RingsOf(Area area)
    {
        var polygons = PolygonExtracter.GetPolygons(area.Shape).Cast<Polygon>();
        return polygons.SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell));
    }

    /// <summary>Gives the area as the data of an SVG path.</summary>
    public string PathOf(Area area) => string.Concat(RingsOf(area).Select(PathOfRing));

    public (int X, int Y) Project(Position position)
    {
        var fromWest = position.Longitude - Bounds.West;
        var fromNorth = Mercator.Y(Bounds.North) - Mercator.Y(position.Latitude);
        return (Margin + ToUnits(fromWest), Margin + ToUnits(fromNorth));
    }

    private int ToUnits(double degrees) => (int)Math.Round(degrees * UnitsPerDegree);

    private string PathOfRing(LineString ring)
    {
        var points = Outline.Points(ring).Select(Project);
        var pairs = points.Select(point => FormattableString.Invariant($"{point.X} {point.Y}"));
        return $"M{string.Join(' ', pairs)}z";
    }
}
