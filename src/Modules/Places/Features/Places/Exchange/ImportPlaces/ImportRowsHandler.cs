using Microsoft.Extensions.DependencyInjection;
using Npgsql;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>Imports any number of rows, a batch to a transaction, and adds up the batches' reports.</summary>
internal sealed class ImportRowsHandler(IServiceScopeFactory scopes, NpgsqlDataSource database)
{
    /// <param name="total">The number of the rows, for showing progress.</param>
    public async Task<Result<ImportReport>> HandleAsync(
        IEnumerable<FileRow> rows,
        int total,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        await using var seen = await SeenKeys.OpenAsync(database, cancellation);
        var reports = new List<ImportReport>();
        var done = 0;
        await foreach (var batch in RowBatches.ReadAheadAsync(rows))
        {
            var report = await ImportBatchAsync(batch, seen, options.IsDryRun, cancellation);
            if (report.IsRefused)
                return report;

            reports.Add(report.Value);
            done += batch.Count;
            options.Progress(done, total);
        }

        return Sum(reports);
    }

    private static ImportReport Sum(List<ImportReport> reports) =>
        new(
            Added: reports.Sum(report => report.Added),
            Updated: reports.Sum(report => report.Updated),
            Unchanged: reports.Sum(report => report.Unchanged),
            Skipped: [.. reports.SelectMany(report => report.Skipped).OrderBy(skipped => skipped.Row)]
        );

    private async Task<Result<ImportReport>> ImportBatchAsync(
        List<FileRow> batch,
        SeenKeys seen,
        bool isDryRun,
        CancellationToken cancellation
    )
    {
        List<ImportRow> readable = [.. batch.Select(row => row.Readable).OfType<ImportRow>()];
        List<SkippedRow> skipped = [.. batch.Select(row => row.Skipped).OfType<SkippedRow>()];

        var newKeys = await seen.AddAsync([.. readable.Select(row => row.Key)], cancellation);
        var newRows = new List<ImportRow>();
        foreach (var row in readable)
        {
            // The first row with a key removes it, so that a repeat within this batch is skipped too.
            if (newKeys.Remove(row.Key))
                newRows.Add(row);
            else
                skipped.Add(SkippedRow.Repeated(row.Number));
        }

        await using var scope = scopes.CreateAsyncScope();
        var handler = scope.ServiceProvider.GetRequiredService<ImportBatchHandler>();
        var stored = await handler.HandleAsync(new ImportBatch(newRows, isDryRun), cancellation);
        if (stored.IsRefused)
            return stored;

        skipped.AddRange(stored.Value.Skipped);
        return stored.Value with { Skipped = skipped };
    }
}
