namespace Unpopular.Benchmark;

/// <summary>Times the export of all places, and shows whether it makes the server's memory grow.</summary>
internal sealed class StreamRun(Server server, int places)
{
    private const string Export = "/api/v1/places/export";

    public async Task MeasureAsync()
    {
        // A small export warms up.
        await server.Client.GetStringAsync($"{Export}?bbox=23,42,23.1,42.1");

        var watch = Stopwatch.StartNew();
        var peakBefore = server.PeakMegabytes;
        using var reader = new StreamReader(await server.Client.GetStreamAsync(Export));

        // The stream has an opening line, a line for each place, and a closing line.
        await reader.ReadLineAsync();
        await reader.ReadLineAsync();
        var untilFirstPlace = watch.ElapsedMilliseconds;

        // The closing line is counted in place of the first place, which was read above.
        var streamed = await CountLinesAsync(reader);
        if (streamed != places)
            throw new InvalidOperationException($"The stream had {streamed} places.");

        var times = Invariant($"first byte in {untilFirstPlace} ms, all in {watch.Elapsed.TotalSeconds:0} s");
        Table.Row(
            "Streaming all places",
            $"{times}; peak memory {peakBefore} MB before, {server.PeakMegabytes} MB after"
        );
    }

    private static async Task<int> CountLinesAsync(StreamReader reader)
    {
        var count = 0;
        while (await reader.ReadLineAsync() is not null)
            count++;

        return count;
    }
}
