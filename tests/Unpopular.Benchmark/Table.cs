namespace Unpopular.Benchmark;

/// <summary>Prints the figures as a table in Markdown.</summary>
internal static class Table
{
    public static void Head(int places)
    {
        Console.WriteLine(Invariant($"| At {places:N0} places, on {Environment.ProcessorCount} cores | |"));
        Console.WriteLine("|---|---|");
    }

    public static void Row(string what, FormattableString figure) =>
        Console.WriteLine($"| {what} | {Invariant(figure)} |");
}
