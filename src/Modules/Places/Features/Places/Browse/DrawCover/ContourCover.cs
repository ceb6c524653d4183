using System.Globalization;
using System.Text;

namespace Unpopular.Places.Browse.DrawCover;

/// <summary>
/// A scrap of a topographic map. It is drawn in translucent white, so the page gives it the category's colour, in
/// light and in dark.
/// </summary>
internal static class ContourCover
{
    private const int Levels = 13;
    private const int CellSize = 40;

    public static string Svg(int seed)
    {
        var terrain = new Terrain(seed);
        var (width, height) = ((Terrain.Columns - 3) * CellSize, (Terrain.Rows - 3) * CellSize);
        var svg = new StringBuilder(
            $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="{CellSize} {CellSize} {width} {height}" preserveAspectRatio="xMidYMid slice">"""
        );
        svg.Append(
            """<g fill="#fff3d6" fill-opacity=".075" fill-rule="evenodd" stroke="#fff8e8" stroke-opacity=".4" stroke-width="2">"""
        );
        for (var level = 1; level <= Levels; level++)
        {
            // As on a real map, every fourth line is heavier.
            svg.Append(level % 4 == 0 ? "<path stroke-width=\"4\" stroke-opacity=\".6\" d=\"" : "<path d=\"");
            foreach (var ring in Contours.At(terrain, Math.Pow(level / (Levels + 1.0), 1.25)))
                AppendSmooth(svg, ring);
            svg.Append("\"/>");
        }

        var (x, y) = Scaled(terrain.Summit);
        return svg.Append(
                CultureInfo.InvariantCulture,
                $"""</g><path fill="#2b2118" fill-opacity=".7" d="M{x} {y - 14}l14 24h-28z"/></svg>"""
            )
            .ToString();
    }

    // Curves run from the middle of one side to the middle of the next, with the corner between as their control.
    private static void AppendSmooth(StringBuilder path, List<(double X, double Y)> ring)
    {
        var corners = ring.ConvertAll(Scaled);
        var pen = Middle(corners[^1], corners[0]);
        path.Append(CultureInfo.InvariantCulture, $"M{pen.X} {pen.Y}q");
        foreach (var (index, corner) in corners.Index())
        {
            var end = Middle(corner, corners[(index + 1) % corners.Count]);
            path.Append(
                CultureInfo.InvariantCulture,
                $"{corner.X - pen.X} {corner.Y - pen.Y} {end.X - pen.X} {end.Y - pen.Y} "
            );
            pen = end;
        }

        path.Append('z');
    }

    private static (int X, int Y) Scaled((double X, double Y) point) =>
        ((int)Math.Round(point.X * CellSize), (int)Math.Round(point.Y * CellSize));

    private static (int X, int Y) Middle((int X, int Y) a, (int X, int Y) b) => ((a.X + b.X) / 2, (a.Y + b.Y) / 2);
}
