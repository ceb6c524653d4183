using System.Globalization;
using System.Text.Json.Nodes;

namespace Unpopular.Benchmark;

/// <summary>Each prints its figures as rows of a table. Any answer that is not 2xx ends the run.</summary>
internal sealed class Measurements(Server server, int places, string folder)
{
    private const int WarmUpSeconds = 6;
    private const int LoadSeconds = 10;
    private const int Samples = 300;

    private readonly Workloads _work = new(places, seed: 2);

    public static void Report(string what, FormattableString figure) =>
        Console.WriteLine($"| {what} | {Invariant(figure)} |");

    public async Task ThroughputAsync()
    {
        var (cookies, pages) = (await server.SignInAsync(), new List<string>());
        while (pages.Count < 5_000)
            pages.Add(new Uri((string)(await server.JsonAsync(_work.ApiPlace()))["url"]!).AbsolutePath);

        var ceiling = await LoadAsync(["/health/live"]);
        Report("Ceiling: `/health/live`", $"{ceiling:N0}/s");
        (string What, IEnumerable<string> Paths, string? Cookies)[] loads =
        [
            ("Feed, signed out, cached", ["/"], null),
            ("Feed, signed in", ["/"], cookies),
            ("Place page by random id, signed in", pages, cookies),
            ("API list with random filters", Many(_work.ApiList), null),
            ("API place by random id", Many(_work.ApiPlace), null),
        ];
        foreach (var (what, paths, cookie) in loads)
        {
            var rate = await LoadAsync(paths, cookie);
            Report(what, $"{rate:N0}/s, {rate / ceiling * 100:0.0}%");
        }

        Report(
            "Peak memory under this load",
            $"{server.PeakMegabytes} MB resident; at the end {server.PrivateMegabytes} MB without mapped files"
        );

        static IEnumerable<string> Many(Func<string> path) => Enumerable.Range(0, 100_000).Select(_ => path());
    }

    public async Task LatencyAsync()
    {
        // Each of the pages from 200 on is asked for once.
        var (deep, cursor) = (new Queue<string>(), "");
        for (var page = 1; deep.Count < Samples * 2; page++)
        {
            if (page >= 200)
                deep.Enqueue($"/?cursor={cursor}");
            cursor = (string?)(await server.JsonAsync($"/api/v1/places?cursor={cursor}"))["next"];
        }

        (string What, Func<string> Path)[] all =
        [
            ("search, common word", _work.CommonWord),
            ("search, rare word", _work.RareWord),
            ("search, typo", _work.Typo),
            ("search, two Latin words", _work.Latin),
            ("nearest", _work.Nearest),
            ("box", _work.Box),
            ("map clusters", _work.Clusters),
            ("feed from page 200 on", deep.Dequeue),
        ];
        foreach (var (what, path) in all)
        {
            await TimesAsync(path);
            var times = await TimesAsync(path);
            Report($"p95, {what}", $"{times[(int)(times.Count * 0.95)]:0.0} ms (median {times[times.Count / 2]:0.0})");
        }
    }

    public async Task StreamAsync()
    {
        await server.Client.GetStringAsync("/api/v1/places/export?bbox=23,42,23.1,42.1");
        var (watch, before) = (Stopwatch.StartNew(), server.PeakMegabytes);
        using var response = (
            await server.Client.GetAsync("/api/v1/places/export", HttpCompletionOption.ResponseHeadersRead)
        ).EnsureSuccessStatusCode();
        using var reader = new StreamReader(await response.Content.ReadAsStreamAsync());
        // The opening line, and the first place.
        await reader.ReadLineAsync();
        await reader.ReadLineAsync();
        var (first, lines) = (watch.ElapsedMilliseconds, 1);
        while (await reader.ReadLineAsync() is not null)
            lines++;
        if (lines - 1 != places)
            throw new InvalidOperationException($"The stream had {lines - 1} places.");
        Report(
            "Streaming all places",
            $"first byte in {first} ms, all in {watch.Elapsed.TotalSeconds:0} s; peak memory {before} MB before, {server.PeakMegabytes} MB after"
        );
    }

    public async Task LighthouseAsync()
    {
        var place = new Uri(
            (string)
                (await server.JsonAsync("/api/v1/places"))["items"]!
                    .AsArray()
                    .First(item => item!["photos"]!.AsArray().Count > 0)!["url"]!
        ).AbsolutePath;
        foreach (var (what, path) in new[] { ("feed", "/"), ("place", place) })
        {
            var flags =
                $"--headless --disable-background-networking --disable-component-update --disable-sync --disable-quic{(Environment.IsPrivilegedProcess ? " --no-sandbox" : "")}";
            var runs = new List<JsonNode>();
            while (runs.Count < 3)
            {
                runs.Add(
                    JsonNode.Parse(
                        await Programs.OutputOfAsync(
                            "npm",
                            "exec",
                            "--yes",
                            "--",
                            "lighthouse@12.2.3",
                            $"{new Uri(server.Address, path)}",
                            "--output=json",
                            "--quiet",
                            "--no-enable-error-reporting",
                            $"--chrome-flags={flags}"
                        )
                    )!
                );
            }

            // The median, as Lighthouse advises.
            var report = runs.OrderBy(run => (double)run["categories"]!["performance"]!["score"]!).ElementAt(1);
            await File.WriteAllTextAsync(Path.Combine(folder, $"lighthouse-{what}.json"), report.ToJsonString());
            var bytes = report["audits"]!["network-requests"]!["details"]!["items"]!
                .AsArray()
                .Where(request => !((string)request!["url"]!).Contains("/photos/", StringComparison.Ordinal))
                .Sum(request => (double)request!["transferSize"]!);
            Report(
                $"Lighthouse, {what}",
                $"{string.Join(", ", report["categories"]!.AsObject().Select(category => Invariant($"{category.Key} {(double)category.Value!["score"]! * 100:0}")))}"
            );
            Report($"Transferred without photos, {what}", $"{bytes / 1000:0} KB");
        }
    }

    private async Task<List<double>> TimesAsync(Func<string> path)
    {
        var times = new List<double>();
        for (var spent = Stopwatch.StartNew(); times.Count < Samples && spent.Elapsed.TotalSeconds < 15; )
        {
            var (asked, started) = (path(), Stopwatch.GetTimestamp());
            await server.Client.GetByteArrayAsync(asked);
            times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        return [.. times.Order()];
    }

    private async Task<double> LoadAsync(IEnumerable<string> paths, string? cookies = null)
    {
        var (file, rate) = (Path.Combine(folder, "paths.txt"), 0.0);
        var shuffled = paths.ToArray();
        foreach (var seconds in new[] { WarmUpSeconds, LoadSeconds })
        {
            new Random(seconds).Shuffle(shuffled);
            await File.WriteAllLinesAsync(file, shuffled);
            var output = await Programs.OutputOfAsync(
                "wrk",
                [
                    "-t1",
                    "-c16",
                    $"-d{seconds}s",
                    "--timeout",
                    "10s",
                    "-H",
                    "Accept-Encoding: gzip, br",
                    .. cookies is null ? [] : new[] { "-H", $"Cookie: {cookies}" },
                    "-s",
                    Path.Combine(AppContext.BaseDirectory, "paths.lua"),
                    $"{server.Address}",
                    "--",
                    file,
                ]
            );
            rate = output.Trim().Split("RESULT ")[1].Split(' ') is [var perSecond, "0"]
                ? double.Parse(perSecond, CultureInfo.InvariantCulture)
                : throw new InvalidOperationException($"Some requests failed. {output}");
        }

        return rate;
    }
}
