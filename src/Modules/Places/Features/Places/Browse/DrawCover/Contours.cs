namespace Unpopular.Places.Browse.DrawCover;

/// <summary>Traces the lines of equal height in a terrain, by marching squares.</summary>
internal static class Contours
{
    /// <summary>Closed rings, in grid units.</summary>
    public static IEnumerable<List<(double X, double Y)>> At(Terrain terrain, double level)
    {
        var following = new Dictionary<Crossing, Crossing>();
        for (var x = -1; x < Terrain.Columns; x++)
        {
            for (var y = -1; y < Terrain.Rows; y++)
                LinkCell([(x, y), (x + 1, y), (x + 1, y + 1), (x, y + 1)]);
        }

        while (following.Count > 0)
        {
            var ring = new List<(double, double)>();
            for (var crossing = following.Keys.First(); following.Remove(crossing, out var next); crossing = next)
                ring.Add(Locate(crossing));
            yield return ring;
        }

        // Walking round a cell, the line enters where the ground rises past the level and leaves where it next falls.
        void LinkCell(ReadOnlySpan<(int X, int Y)> corners)
        {
            for (var side = 0; side < 4; side++)
            {
                if (IsHigh(corners[side]) || !IsHigh(corners[(side + 1) % 4]))
                    continue;
                var exit = side + 1;
                while (IsHigh(corners[(exit + 1) % 4]))
                    exit++;
                following[new(corners[side], corners[(side + 1) % 4])] = new(
                    corners[(exit + 1) % 4],
                    corners[exit % 4]
                );
            }
        }

        bool IsHigh((int X, int Y) corner) => terrain[corner.X, corner.Y] >= level;

        (double, double) Locate(Crossing crossing)
        {
            var (low, high) = crossing;
            var share = (level - terrain[low.X, low.Y]) / (terrain[high.X, high.Y] - terrain[low.X, low.Y]);
            return (low.X + ((high.X - low.X) * share), low.Y + ((high.Y - low.Y) * share));
        }
    }

    private readonly record struct Crossing((int X, int Y) Low, (int X, int Y) High);
}
