namespace Unpopular.Benchmark;

/// <summary>The command, into an empty database, from its start to its end. A smaller file shows whether memory grows with the size.</summary>
internal static class ImportRun
{
    public static async Task MeasureAsync(string program, string folder)
    {
        var (file, data) = (Path.Combine(folder, "import.csv"), Path.Combine(folder, "data-import"));
        foreach (var (count, isDescribed) in new[] { (25_000, false), (100_000, false), (100_000, true) })
        {
            var generator = new Generator(seed: 3);
            await File.WriteAllLinesAsync(
                file,
                Enumerable
                    .Range(0, count)
                    .Select(_ => generator.Place())
                    .Select(place =>
                        Invariant(
                            $"{place.Title},{(isDescribed ? place.Description : "")},{place.Position},{place.City},{place.Category}"
                        )
                    )
                    .Prepend("name,description,lat,lon,city,category")
            );
            if (Directory.Exists(data))
                Directory.Delete(data, recursive: true);

            var (watch, peak) = (Stopwatch.StartNew(), 0);
            using var import = Programs.Start(program, "import", file, "--json", "--data", data);
            var output = import.StandardOutput.ReadToEndAsync();
            while (await Task.WhenAny(output, Task.Delay(200)) != output)
                peak = Math.Max(peak, Programs.PeakMegabytes(import));
            await import.WaitForExitAsync();
            var added = (int)System.Text.Json.Nodes.JsonNode.Parse(await output)!["added"]!;
            Measurements.Report(
                Invariant($"Import of {count:N0} points{(isDescribed ? " with descriptions" : "")}"),
                $"{added:N0} added in {watch.Elapsed.TotalSeconds:0} s; peak memory {peak} MB"
            );
        }

        Directory.Delete(data, recursive: true);
    }
}
