namespace Unpopular.Places.Browse.DrawCover;

/// <summary>An invented landscape on a grid: one summit among ridges and valleys, the same for the same seed.</summary>
internal sealed class Terrain
{
    public const int Columns = 35;
    public const int Rows = 23;

    private readonly double[,] _heights = new double[Columns, Rows];

    public Terrain(int seed)
    {
        var random = new Random(seed);
        Summit = (Between(0.35, 0.7) * Columns, Between(0.42, 0.58) * Rows);
        var waves = Enumerable
            .Range(0, 9)
            .Select(i =>
                (
                    Direction: Math.SinCos(Between(0, Math.Tau)),
                    Frequency: 0.16 * Math.Pow(1.26, i),
                    Phase: Between(0, Math.Tau)
                )
            )
            .ToList();

        for (var x = 0; x < Columns; x++)
        {
            for (var y = 0; y < Rows; y++)
            {
                var (dx, dy) = (x - Summit.X, y - Summit.Y);
                var ridges = waves.Sum(wave =>
                    Math.Sin((((dx * wave.Direction.Cos) + (dy * wave.Direction.Sin)) * wave.Frequency) + wave.Phase)
                    / wave.Frequency
                );
                var distance = double.Hypot(dx, dy * 1.2);
                // The ridges fade towards the summit, which keeps it the highest point around.
                _heights[x, y] = (1.25 / (1 + (distance / 9))) + (ridges * 0.017 * Math.Min(1, distance / 7));
            }
        }

        var (low, high) = (_heights.Cast<double>().Min(), _heights.Cast<double>().Max());
        (Lowest, Relief) = (low, high - low);

        double Between(double least, double most) => least + (random.NextDouble() * (most - least));
    }

    public (double X, double Y) Summit { get; }

    private double Lowest { get; }

    private double Relief { get; }

    /// <summary>From 0 to 1, and below 0 off the grid, so that every contour closes.</summary>
    public double this[int x, int y] =>
        x < 0 || y < 0 || x >= Columns || y >= Rows ? -1 : (_heights[x, y] - Lowest) / Relief;
}
