namespace Unpopular.Places.Browse.DrawCover;

/// <summary>
/// An invented landscape on a grid: one hill, roughened by waves into ridges and valleys. The same seed gives the same
/// landscape. Its numbers have no meaning beyond how the covers look.
/// </summary>
internal sealed class Terrain
{
    public const int Columns = 35;
    public const int Rows = 23;

    private const double HillHeight = 1.25;
    private const double HillHalvesAtCells = 9;

    // The hill is this much wider than it is tall, as the cover is.
    private const double HillStretch = 1.2;

    private const int WaveCount = 9;
    private const double LowestFrequency = 0.16;
    private const double FrequencyGrowth = 1.26;

    private const double RidgeHeight = 0.017;
    private const double RidgesFullAtCells = 7;

    private const double HeightOffGrid = -1;

    private readonly double[,] _heights = new double[Columns, Rows];
    private readonly double _lowest;
    private readonly double _relief;

    public Terrain(int seed)
    {
        var random = new Random(seed);
        Summit = RandomSummit(random);
        List<Wave> waves = [.. Enumerable.Range(0, WaveCount).Select(number => RandomWave(random, number))];

        for (var x = 0; x < Columns; x++)
        {
            for (var y = 0; y < Rows; y++)
                _heights[x, y] = HeightAtOffset(x - Summit.X, y - Summit.Y, waves);
        }

        _lowest = _heights.Cast<double>().Min();
        _relief = _heights.Cast<double>().Max() - _lowest;
    }

    public GridPoint Summit { get; }

    /// <summary>Gives a height from 0 to 1. Off the grid it is below 0, so that every contour closes.</summary>
    public double HeightAt(int x, int y)
    {
        if (x < 0 || y < 0 || x >= Columns || y >= Rows)
            return HeightOffGrid;

        return (_heights[x, y] - _lowest) / _relief;
    }

    /// <summary>Gives the height of the point that lies at this offset from the summit, before scaling.</summary>
    private static double HeightAtOffset(double x, double y, List<Wave> waves)
    {
        var distance = double.Hypot(x, y * HillStretch);
        var hill = HillHeight / (1 + (distance / HillHalvesAtCells));
        var ridges = waves.Sum(wave => wave.HeightAt(x, y)) * RidgeHeight;

        // The ridges fade towards the summit, which keeps it the highest point around.
        var ridgeShare = Math.Min(1, distance / RidgesFullAtCells);
        return hill + (ridges * ridgeShare);
    }

    // The summit stays near the middle, where no crop of the cover cuts it off.
    private static GridPoint RandomSummit(Random random)
    {
        var shareOfWidth = Between(random, least: 0.35, most: 0.7);
        var shareOfHeight = Between(random, least: 0.42, most: 0.58);
        return new GridPoint(shareOfWidth * Columns, shareOfHeight * Rows);
    }

    private static Wave RandomWave(Random random, int number)
    {
        var (directionY, directionX) = Math.SinCos(Between(random, 0, Math.Tau));
        var frequency = LowestFrequency * Math.Pow(FrequencyGrowth, number);
        return new Wave(directionX, directionY, frequency, Phase: Between(random, 0, Math.Tau));
    }

    private static double Between(Random random, double least, double most) =>
        least + (random.NextDouble() * (most - least));

    private sealed record Wave(double DirectionX, double DirectionY, double Frequency, double Phase)
    {
        // Shorter waves are lower, as small ridges are in nature.
        public double HeightAt(double x, double y)
        {
            var along = (x * DirectionX) + (y * DirectionY);
            return Math.Sin((along * Frequency) + Phase) / Frequency;
        }
    }
}
