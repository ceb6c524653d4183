using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <summary>Drops the points that hardly change a way's course, so that a recorded track is quick to measure.</summary>
internal static class WayThinning
{
    public const int MostPoints = 2_000;

    // Every line keeps its ends. So a way of very many lines is allowed this many points for each, or thinning it
    // would never stop.
    private const int PointsPerLine = 3;

    // Thinning starts with points that are about 5 m off the course, and doubles that until few enough are left.
    private const double FirstToleranceDegrees = 0.00005;

    // The algorithm recurses, and takes quadratic time at worst, so it gets a line in pieces.
    private const int PointsPerPiece = 200;

    /// <summary>Joins the lines into one geometry, without their heights, and thins it as much as it needs.</summary>
    public static Geometry WayOf(IEnumerable<Geometry> lines)
    {
        var way = Join(lines.Select(WithoutHeights));
        for (var tolerance = FirstToleranceDegrees; HasTooManyPoints(way); tolerance *= 2)
            way = Join(Outline.Lines(way).Select(line => Thinned(line, tolerance)));
        return way;
    }

    private static bool HasTooManyPoints(Geometry way) =>
        way.NumPoints > Math.Max(MostPoints, way.NumGeometries * PointsPerLine);

    private static Geometry Join(IEnumerable<LineString> lines) => GeometryFactory.Default.BuildGeometry(lines);

    private static LineString WithoutHeights(Geometry line) =>
        new([.. line.Coordinates.Select(point => new Coordinate(point.X, point.Y))]);

    private static LineString Thinned(Geometry line, double tolerance)
    {
        var kept = new List<Coordinate>();
        foreach (var piece in line.Coordinates.Chunk(PointsPerPiece))
        {
            var hasInnerPoints = piece.Length > 2;
            kept.AddRange(hasInnerPoints ? DouglasPeuckerLineSimplifier.Simplify(piece, tolerance) : piece);
        }

        return new LineString([.. kept]);
    }
}
