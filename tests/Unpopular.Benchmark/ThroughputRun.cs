using System.Globalization;

namespace Unpopular.Benchmark;

/// <summary>Counts the requests a second under load from wrk. Any answer that is not 2xx ends the run.</summary>
internal sealed class ThroughputRun(Server server, Workloads workloads, string folder)
{
    private const int WarmUpSeconds = 6;
    private const int LoadSeconds = 10;
    private const int PlacePages = 5_000;
    private const int ApiPaths = 100_000;

    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "paths.lua");

    public async Task MeasureAsync()
    {
        var cookies = await server.SignInAsync();
        var placePages = await PlacePagesAsync();

        var ceiling = await RateAsync(["/health/live"]);
        Table.Row("Ceiling: `/health/live`", $"{ceiling:N0}/s");

        Report("Feed, signed out, cached", await RateAsync(["/"]), ceiling);
        Report("Feed, signed in", await RateAsync(["/"], cookies), ceiling);
        Report("Place page by random id, signed in", await RateAsync(placePages, cookies), ceiling);
        Report("API list with random filters", await RateAsync(Many(workloads.ApiList)), ceiling);
        Report("API place by random id", await RateAsync(Many(workloads.ApiPlace)), ceiling);

        Table.Row(
            "Peak memory under this load",
            $"{server.PeakMegabytes} MB resident; at the end {server.PrivateMegabytes} MB without mapped files"
        );
    }

    private static void Report(string what, double rate, double ceiling) =>
        Table.Row(what, $"{rate:N0}/s, {rate / ceiling:0.0%}");

    private static string[] Many(Func<string> nextPath) => [.. Enumerable.Range(0, ApiPaths).Select(_ => nextPath())];

    private async Task<string[]> PlacePagesAsync()
    {
        var pages = new string[PlacePages];
        for (var i = 0; i < pages.Length; i++)
        {
            var place = await server.JsonAsync(workloads.ApiPlace());
            pages[i] = new Uri((string)place["url"]!).AbsolutePath;
        }

        return pages;
    }

    private async Task<double> RateAsync(string[] paths, string? cookies = null)
    {
        await LoadAsync(paths, cookies, WarmUpSeconds);
        return await LoadAsync(paths, cookies, LoadSeconds);
    }

    private async Task<double> LoadAsync(string[] paths, string? cookies, int seconds)
    {
        // The measured load must not ask in the order of the warm-up, whose answers may still be cached.
        new Random(seconds).Shuffle(paths);
        var file = Path.Combine(folder, "paths.txt");
        await File.WriteAllLinesAsync(file, paths);

        List<string> options = ["-t1", "-c16", $"-d{seconds}s", "--timeout", "10s", "-H", "Accept-Encoding: gzip, br"];
        if (cookies is not null)
            options.AddRange("-H", $"Cookie: {cookies}");

        var output = await Programs.OutputOfAsync("wrk", [.. options, "-s", Script, $"{server.Address}", "--", file]);
        return RateIn(output);
    }

    // The script ends the output with "RESULT", the requests a second, and the number of failures.
    private static double RateIn(string output)
    {
        var result = output.Trim().Split("RESULT ")[1];
        if (result.Split(' ') is not [var rate, "0"])
            throw new InvalidOperationException($"Some requests failed. {output}");

        return double.Parse(rate, CultureInfo.InvariantCulture);
    }
}
