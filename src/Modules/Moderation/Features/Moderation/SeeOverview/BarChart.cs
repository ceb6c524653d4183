namespace Unpopular.Moderation.SeeOverview;

/// <summary>Lays out a bar for each count, in the units of an SVG that the page stretches to fit.</summary>
internal sealed record BarChart(string Label, IReadOnlyList<int> Counts)
{
    public const int Height = 100;
    public const int BarWidth = 8;

    private const int BarWithGap = 10;

    // A count of zero still has a stub, which shows where its day or month is.
    private const int StubHeight = 2;
    private const long RoomAboveStub = Height - StubHeight;

    public int Width => Counts.Count * BarWithGap;

    /// <summary>The greatest count fills the chart's height.</summary>
    public IEnumerable<Bar> Bars()
    {
        var greatest = Math.Max(1, Counts.Max());
        foreach (var (index, count) in Counts.Index())
        {
            var height = StubHeight + (int)(RoomAboveStub * count / greatest);
            yield return new Bar(count, Left: index * BarWithGap, Top: Height - height, height);
        }
    }

    internal sealed record Bar(int Count, int Left, int Top, int Height);
}
