namespace Unpopular.Places.Browse.DrawCover;

/// <summary>Traces the lines of one height in a terrain, by marching squares.</summary>
internal sealed class Contours(Terrain terrain, double height)
{
    private const int SidesOfCell = 4;

    /// <summary>Gives each line as a closed ring.</summary>
    public IEnumerable<List<GridPoint>> Rings()
    {
        var links = LinkAllCells();
        while (links.Count > 0)
            yield return TakeRing(links);
    }

    private static Corner CornerAt(ReadOnlySpan<Corner> corners, int index) => corners[index % SidesOfCell];

    /// <summary>For each crossing by which a line enters a cell, gives the one by which it leaves.</summary>
    private Dictionary<Crossing, Crossing> LinkAllCells()
    {
        // The cells just outside the grid are walked too, since that is where the lines close.
        var links = new Dictionary<Crossing, Crossing>();
        for (var x = -1; x < Terrain.Columns; x++)
        {
            for (var y = -1; y < Terrain.Rows; y++)
                LinkCell([new(x, y), new(x + 1, y), new(x + 1, y + 1), new(x, y + 1)], links);
        }

        return links;
    }

    // Going round a cell, a line enters where the ground rises past the height, and leaves where it next falls.
    private void LinkCell(ReadOnlySpan<Corner> corners, Dictionary<Crossing, Crossing> links)
    {
        for (var side = 0; side < SidesOfCell; side++)
        {
            var entry = new Crossing(Low: CornerAt(corners, side), High: CornerAt(corners, side + 1));
            if (IsHigh(entry.Low) || !IsHigh(entry.High))
                continue;

            var lastHigh = side + 1;
            while (IsHigh(CornerAt(corners, lastHigh + 1)))
                lastHigh++;
            links[entry] = new Crossing(Low: CornerAt(corners, lastHigh + 1), High: CornerAt(corners, lastHigh));
        }
    }

    /// <summary>Follows the links from any crossing until they come back to it, and removes them on the way.</summary>
    private List<GridPoint> TakeRing(Dictionary<Crossing, Crossing> links)
    {
        var ring = new List<GridPoint>();
        var crossing = links.Keys.First();
        while (links.Remove(crossing, out var next))
        {
            ring.Add(Locate(crossing));
            crossing = next;
        }

        return ring;
    }

    private GridPoint Locate(Crossing crossing)
    {
        var (low, high) = crossing;
        var shareOfSide = (height - HeightAt(low)) / (HeightAt(high) - HeightAt(low));
        var x = low.X + ((high.X - low.X) * shareOfSide);
        var y = low.Y + ((high.Y - low.Y) * shareOfSide);
        return new GridPoint(x, y);
    }

    private bool IsHigh(Corner corner) => HeightAt(corner) >= height;

    private double HeightAt(Corner corner) => terrain.HeightAt(corner.X, corner.Y);

    private readonly record struct Corner(int X, int Y);

    /// <summary>A side of a cell that a line crosses. One end lies under the height, and the other does not.</summary>
    private readonly record struct Crossing(Corner Low, Corner High);
}
