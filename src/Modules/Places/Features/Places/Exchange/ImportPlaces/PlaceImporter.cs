using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Places.Exchange.ImportPlaces;

public sealed record ImportOptions
{
    public bool IsDryRun { get; init; }

    /// <summary>Of the places that name none.</summary>
    public Member? Owner { get; init; }

    /// <summary>A folder or ZIP with the photos of the original's dump.</summary>
    public string? PhotosPath { get; init; }

    /// <summary>Hears of what is left out, other than whole places.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    /// <summary>Hears how many rows are done, and how many there are.</summary>
    public Action<int, int> Progress { get; init; } = (_, _) => { };
}

/// <summary>The way in for the command line.</summary>
public sealed class PlaceImporter(
    IServiceProvider services,
    IQuerySession session,
    NpgsqlDataSource database,
    Region region
)
{
    private const int MostBatchWeight = 4_000_000;

    /// <summary>Reads to the end before anything is stored, so a damaged file changes nothing.</summary>
    public async Task<Result<ImportReport>> ImportAsync(
        Stream file,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        try
        {
            var source = PlaceSourceFile.Open(file);
            if (source.IsDump)
                return await ImportDumpAsync(OriginalSiteDump.Read(source, options.Warn), options, cancellation);
            if (options.PhotosPath is not null)
                return Refusal.Unreadable(
                    T("--photos важи само за архива на стария сайт.", "--photos is only for the original site's dump.")
                );

            var total = source.Read(_ => { }).TakeWhile(_ => !cancellation.IsCancellationRequested).Count();
            var rules = new RowRules(region, options.Owner, options.Warn);
            return await StoreAsync(source.Read(options.Warn).Select(rules.Apply), total, options, cancellation);
        }
        catch (InvalidDataException e)
        {
            return Refusal.Unreadable(e.Message);
        }
    }

    /// <summary>Gives the number of places added, which is 0 for a database that has ever held one.</summary>
    public async Task<int> AddStarterPlacesAsync(CancellationToken cancellation) =>
        await session.HasEverHeldAPlaceAsync(cancellation)
            ? 0
            : (
                await StoreAsync(
                    StarterPlaces.Rows.Select(row => new FileRow(row.Number, row)),
                    StarterPlaces.Rows.Count,
                    new(),
                    cancellation
                )
            )
                .Value!
                .Added;

    private static IEnumerable<List<FileRow>> Batches(IEnumerable<FileRow> rows)
    {
        var (batch, weight) = (new List<FileRow>(), 0);
        foreach (var row in rows)
        {
            batch.Add(row);
            if ((weight += row.Row.Value?.Details.Weight ?? 0) < MostBatchWeight && batch.Count < PlaceWriter.BatchSize)
                continue;
            yield return batch;
            (batch, weight) = ([], 0);
        }

        if (batch.Count > 0)
            yield return batch;
    }

    /// <summary>Checks the next batch while the database takes this one.</summary>
    private static async IAsyncEnumerable<List<FileRow>> ReadAheadAsync(IEnumerable<List<FileRow>> batches)
    {
        using var reader = batches.GetEnumerator();
        var next = Task.Run(reader.MoveNext);
        try
        {
            while (await next)
            {
                var batch = reader.Current;
                next = Task.Run(reader.MoveNext);
                yield return batch;
            }
        }
        finally
        {
            await Task.WhenAny(next);
        }
    }

    private async Task<Result<ImportReport>> ImportDumpAsync(
        OriginalDump dump,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        using var backup = options.PhotosPath is null ? null : PhotoBackup.Open(options.PhotosPath);
        await RunModulesAsync(order => order < 0);
        var rows = OriginalSiteDump.PlacesOf(dump, region, options.Owner);
        var report = await StoreAsync(rows, rows.Count, options, cancellation);
        if (report.IsRefused || options.IsDryRun)
            return report;

        await OriginalSiteDump.FindPlacesAsync(dump, session, cancellation);
        await RunModulesAsync(order => order > 0);
        if (backup is not null)
            await services.GetRequiredService<AdoptPhotosHandler>().HandleAsync(dump, backup, options, cancellation);
        return report;

        // Each has a scope, and so a transaction, of its own.
        async Task RunModulesAsync(Func<int, bool> isDue)
        {
            foreach (
                var order in options.IsDryRun
                    ? []
                    : services
                        .GetServices<IOriginalImporter>()
                        .Select(module => module.Order)
                        .Where(isDue)
                        .Order()
                        .ToList()
            )
            {
                await using var scope = services.CreateAsyncScope();
                await scope
                    .ServiceProvider.GetServices<IOriginalImporter>()
                    .Single(module => module.Order == order)
                    .ImportAsync(dump, cancellation);
            }
        }
    }

    private async Task<Result<ImportReport>> StoreAsync(
        IEnumerable<FileRow> rows,
        int total,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        await using var seen = await SeenKeys.OpenAsync(database, cancellation);
        var (added, updated, unchanged, done, skipped) = (0, 0, 0, 0, new List<SkippedRow>());
        await foreach (var batch in ReadAheadAsync(Batches(rows)))
        {
            List<ImportRow> good = [.. batch.Select(row => row.Row.Value).OfType<ImportRow>()];
            var fresh = await seen.AddAsync([.. good.Select(row => row.Key)], cancellation);
            var isFirst = good.ToLookup(row => fresh.Remove(row.Key));

            await using var scope = services.CreateAsyncScope();
            var stored = await scope
                .ServiceProvider.GetRequiredService<ImportPlacesHandler>()
                .HandleAsync(new([.. isFirst[true]], options.IsDryRun), cancellation);
            if (stored.IsRefused)
                return stored;
            (added, updated, unchanged) = (
                added + stored.Value.Added,
                updated + stored.Value.Updated,
                unchanged + stored.Value.Unchanged
            );
            skipped.AddRange([
                .. batch.Select(row => row.Skipped).OfType<SkippedRow>(),
                .. isFirst[false].Select(row => FileRow.Repeated(row.Number)),
                .. stored.Value.Skipped,
            ]);
            options.Progress(done += batch.Count, total);
        }

        return new ImportReport(added, updated, unchanged, [.. skipped.OrderBy(row => row.Row)]);
    }
}
