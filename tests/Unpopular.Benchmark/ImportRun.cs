using System.Text.Json.Nodes;
using Unpopular.Places.Catalog;

namespace Unpopular.Benchmark;

/// <summary>Times the import command from its start to its end, each time into an empty database.</summary>
internal sealed class ImportRun(string program, string folder)
{
    private static readonly TimeSpan TimeBetweenSamples = TimeSpan.FromMilliseconds(200);

    private string CsvFile => Path.Combine(folder, "import.csv");

    private string Data => Path.Combine(folder, "data-import");

    public async Task MeasureAsync()
    {
        // The smaller file shows whether memory grows with the size.
        await MeasureAsync(count: 25_000, withDescriptions: false);
        await MeasureAsync(count: 100_000, withDescriptions: false);
        await MeasureAsync(count: 100_000, withDescriptions: true);

        Directory.Delete(Data, recursive: true);
    }

    private async Task MeasureAsync(int count, bool withDescriptions)
    {
        await WriteFileAsync(count, withDescriptions);
        if (Directory.Exists(Data))
            Directory.Delete(Data, recursive: true);

        var watch = Stopwatch.StartNew();
        using var import = Programs.Start(program, "import", CsvFile, "--json", "--data", Data);
        var output = import.StandardOutput.ReadToEndAsync();
        var peak = await PeakMegabytesAsync(import, until: output);
        await import.WaitForExitAsync();

        var report = JsonNode.Parse(await output)!;
        var added = (int)report["added"]!;
        var kind = withDescriptions ? "points with descriptions" : "points";
        Table.Row(
            Invariant($"Import of {count:N0} {kind}"),
            $"{added:N0} added in {watch.Elapsed.TotalSeconds:0} s; peak memory {peak} MB"
        );
    }

    private Task WriteFileAsync(int count, bool withDescriptions)
    {
        var generator = new Generator(seed: 3);
        var rows = Enumerable.Range(0, count).Select(_ => Row(generator.Place(), withDescriptions));
        return File.WriteAllLinesAsync(CsvFile, rows.Prepend("name,description,lat,lon,city,category"));
    }

    private static string Row(PlaceDetails place, bool withDescription)
    {
        var description = withDescription ? place.Description : "";
        return Invariant($"{place.Title},{description},{place.Position},{place.City},{place.Category}");
    }

    // The system forgets a process's peak when the process ends, so it is read all along.
    private static async Task<int> PeakMegabytesAsync(Process process, Task until)
    {
        var peak = 0;
        while (true)
        {
            await Task.WhenAny(until, Task.Delay(TimeBetweenSamples));
            if (until.IsCompleted)
                return peak;

            peak = Math.Max(peak, Programs.PeakMegabytes(process));
        }
    }
}
