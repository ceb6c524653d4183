namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>Cuts the rows of a file into batches that are small enough to hold in memory.</summary>
internal static class RowBatches
{
    // A few large shapes take as much memory as hundreds of points, so a batch also has a limit in characters.
    private const int MostWeight = 4_000_000;

    /// <summary>Reads and checks the next batch on another thread, while the database takes this one.</summary>
    public static async IAsyncEnumerable<List<FileRow>> ReadAheadAsync(IEnumerable<FileRow> rows)
    {
        using var batches = Cut(rows).GetEnumerator();
        var reading = Task.Run(batches.MoveNext);
        try
        {
            while (await reading)
            {
                var batch = batches.Current;
                reading = Task.Run(batches.MoveNext);
                yield return batch;
            }
        }
        finally
        {
            // The reader must not be closed while it runs. WhenAny waits for it, and does not throw if it fails.
            await Task.WhenAny(reading);
        }
    }

    private static IEnumerable<List<FileRow>> Cut(IEnumerable<FileRow> rows)
    {
        var batch = new List<FileRow>();
        var weight = 0;
        foreach (var row in rows)
        {
            batch.Add(row);
            weight += row.Readable?.Details.Weight ?? 0;
            if (weight < MostWeight && batch.Count < PlaceWriter.BatchSize)
                continue;

            yield return batch;
            batch = [];
            weight = 0;
        }

        if (batch.Count > 0)
            yield return batch;
    }
}
