using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;

namespace Unpopular.Places.Formats;

/// <summary>
/// Finds the shapes that would take too long to work with. To check a shape or relate it to another, the library
/// compares each pair of edges whose boxes overlap, and a star of long spikes has billions of such pairs.
/// </summary>
internal static class Tangles
{
    // A shape this small cannot pass the limit, even if each of its edges overlaps all others.
    private const int MostHarmlessVertices = 2_000;
    private const int MostOverlaps = MostHarmlessVertices * MostHarmlessVertices;

    public static bool IsTangled(Geometry geometry)
    {
        if (geometry.NumPoints <= MostHarmlessVertices)
            return false;

        var boxes = LinearComponentExtracter.GetLines(geometry).SelectMany(BoxesOfEdges).ToList();
        var index = new STRtree<Envelope>();
        foreach (var box in boxes)
            index.Insert(box, box);

        var overlaps = 0L;
        foreach (var box in boxes)
        {
            overlaps += index.Query(box).Count;
            if (overlaps > MostOverlaps)
                return true;
        }

        return false;
    }

    private static IEnumerable<Envelope> BoxesOfEdges(Geometry line)
    {
        var points = line.Coordinates;
        return points.Zip(points.Skip(1), (from, to) => new Envelope(from, to));
    }
}
