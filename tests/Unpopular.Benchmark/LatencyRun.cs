namespace Unpopular.Benchmark;

/// <summary>Times requests that come one after another. Any answer that is not 2xx ends the run.</summary>
internal sealed class LatencyRun(Server server, Workloads workloads)
{
    private const int Samples = 300;
    private const int FirstLatePage = 200;

    private static readonly TimeSpan LongestRound = TimeSpan.FromSeconds(15);

    public async Task MeasureAsync()
    {
        var latePages = await LatePagesAsync();

        await MeasureAsync("search, common word", workloads.CommonWord);
        await MeasureAsync("search, rare word", workloads.RareWord);
        await MeasureAsync("search, typo", workloads.Typo);
        await MeasureAsync("search, two Latin words", workloads.Latin);
        await MeasureAsync("search, kind near a town", workloads.KindNearTown);
        await MeasureAsync("search, kind in a mountain", workloads.KindInArea);
        await MeasureAsync("search, what to see in a town", workloads.WhatToSee);
        await MeasureAsync("completions", workloads.Completions);
        await MeasureAsync("nearest", workloads.Nearest);
        await MeasureAsync("box", workloads.Box);
        await MeasureAsync("map clusters", workloads.Clusters);
        await MeasureAsync($"feed from page {FirstLatePage} on", latePages.Dequeue);
    }

    private async Task MeasureAsync(string what, Func<string> nextPath)
    {
        // The first round only warms up.
        await SortedTimesAsync(nextPath);
        var times = await SortedTimesAsync(nextPath);

        var median = times[times.Count / 2];
        var percentile95 = times[(int)(times.Count * 0.95)];
        Table.Row($"p95, {what}", $"{percentile95:0.0} ms (median {median:0.0})");
    }

    /// <summary>Gives enough pages of the feed that both rounds ask for each only once.</summary>
    private async Task<Queue<string>> LatePagesAsync()
    {
        var pages = new Queue<string>();
        var cursor = "";
        for (var page = 1; pages.Count < Samples * 2; page++)
        {
            if (page >= FirstLatePage)
                pages.Enqueue($"/?cursor={cursor}");

            var list = await server.JsonAsync($"/api/v1/places?cursor={cursor}");
            cursor = (string?)list["next"];
        }

        return pages;
    }

    /// <summary>The times are in milliseconds.</summary>
    private async Task<List<double>> SortedTimesAsync(Func<string> nextPath)
    {
        var times = new List<double>();
        var round = Stopwatch.StartNew();
        while (times.Count < Samples && round.Elapsed < LongestRound)
        {
            var path = nextPath();
            var started = Stopwatch.GetTimestamp();
            await server.Client.GetByteArrayAsync(path);
            times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        times.Sort();
        return times;
    }
}
