using System.Globalization;
using System.Text;

namespace Unpopular.Places.Browse.DrawCover;

/// <summary>
/// Draws a scrap of a topographic map. It is translucent white, so the page gives it the category's colour, in light
/// and in dark.
/// </summary>
internal static class ContourCover
{
    private const int CellSize = 40;

    // Contours close along the edge of the grid, so the picture leaves out its outermost cells.
    private const int CroppedCells = 1;
    private const int Margin = CroppedCells * CellSize;
    private const int Width = ((Terrain.Columns - 1) * CellSize) - (2 * Margin);
    private const int Height = ((Terrain.Rows - 1) * CellSize) - (2 * Margin);

    private const int Levels = 13;

    // As on a real map, every fourth line is heavier.
    private const int HeavyLineEvery = 4;

    // A power above 1 gives the low ground more of the lines, and keeps the summit from being crowded.
    private const double LevelSpread = 1.25;

    private const string ContourStyle =
        "fill=\"#fff3d6\" fill-opacity=\".075\" fill-rule=\"evenodd\" "
        + "stroke=\"#fff8e8\" stroke-opacity=\".4\" stroke-width=\"2\"";

    public static string Svg(int seed)
    {
        var terrain = new Terrain(seed);
        var viewBox = $"{Margin} {Margin} {Width} {Height}";
        var svg = new StringBuilder(
            $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="{viewBox}" preserveAspectRatio="xMidYMid slice">"""
        );

        svg.Append($"<g {ContourStyle}>");
        for (var level = 1; level <= Levels; level++)
            AppendLevel(svg, terrain, level);
        svg.Append("</g>");

        AppendSummit(svg, Pixel.At(terrain.Summit));
        svg.Append("</svg>");
        return svg.ToString();
    }

    private static void AppendLevel(StringBuilder svg, Terrain terrain, int level)
    {
        var isHeavy = level % HeavyLineEvery == 0;

        // The last level stays one step under the highest point, where its line would have no length.
        var shareOfLevels = level / (Levels + 1.0);
        var height = Math.Pow(shareOfLevels, LevelSpread);

        svg.Append(isHeavy ? "<path stroke-width=\"4\" stroke-opacity=\".6\" d=\"" : "<path d=\"");
        foreach (var ring in new Contours(terrain, height).Rings())
            AppendSmoothRing(svg, ring.ConvertAll(Pixel.At));
        svg.Append("\"/>");
    }

    // Each curve runs from the middle of one side to the middle of the next, and bends towards the corner between.
    private static void AppendSmoothRing(StringBuilder path, List<Pixel> corners)
    {
        var pen = corners[^1].HalfwayTo(corners[0]);
        path.Append(CultureInfo.InvariantCulture, $"M{pen.X} {pen.Y}q");

        foreach (var (index, corner) in corners.Index())
        {
            var nextCorner = corners[(index + 1) % corners.Count];
            var end = corner.HalfwayTo(nextCorner);
            AppendOffset(path, pen, corner);
            AppendOffset(path, pen, end);
            pen = end;
        }

        path.Append('z');
    }

    private static void AppendOffset(StringBuilder path, Pixel from, Pixel to) =>
        path.Append(CultureInfo.InvariantCulture, $"{to.X - from.X} {to.Y - from.Y} ");

    // A small triangle marks the summit. It is drawn from its tip.
    private static void AppendSummit(StringBuilder svg, Pixel summit)
    {
        const int TipAboveSummit = 14;
        const string SidesFromTip = "l14 24h-28z";
        svg.Append(
            CultureInfo.InvariantCulture,
            $"""<path fill="#2b2118" fill-opacity=".7" d="M{summit.X} {summit.Y - TipAboveSummit}{SidesFromTip}"/>"""
        );
    }

    private readonly record struct Pixel(int X, int Y)
    {
        public static Pixel At(GridPoint point) =>
            new((int)Math.Round(point.X * CellSize), (int)Math.Round(point.Y * CellSize));

        public Pixel HalfwayTo(Pixel other) => new((X + other.X) / 2, (Y + other.Y) / 2);
    }
}
