using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>
/// Imports the whole dump of the original site: first what places need, such as their authors, then the places, then
/// what needs them, such as comments, and last the photos.
/// </summary>
internal sealed class ImportDumpHandler(
    IServiceProvider services,
    IQuerySession session,
    ImportRowsHandler rowsHandler,
    Region region
)
{
    // The modules' importers with a lower order run before the places are stored, and those with a higher one after.
    private const int OrderOfPlaces = 0;

    public async Task<Result<ImportReport>> HandleAsync(
        OriginalDump dump,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        // The backup is opened first, so that a wrong path stops the import before anything is stored.
        using var backup = options.PhotosPath is null ? null : PhotoBackup.Open(options.PhotosPath);

        if (!options.IsDryRun)
            await RunImportersAsync(dump, order => order < OrderOfPlaces, cancellation);

        var rows = OriginalSiteDump.PlacesOf(dump, region, options.Owner);
        var report = await rowsHandler.HandleAsync(rows, rows.Count, options, cancellation);
        if (report.IsRefused || options.IsDryRun)
            return report;

        await NoteImportedPlacesAsync(dump, cancellation);
        await RunImportersAsync(dump, order => order > OrderOfPlaces, cancellation);

        if (backup is not null)
        {
            var photos = services.GetRequiredService<AdoptPhotosHandler>();
            await photos.HandleAsync(dump, backup, options, cancellation);
        }

        return report;
    }

    private async Task RunImportersAsync(OriginalDump dump, Func<int, bool> isDue, CancellationToken cancellation)
    {
        var orders = services.GetServices<IOriginalImporter>().Select(importer => importer.Order);
        foreach (var order in orders.Where(isDue).Order())
        {
            // Each importer is made again in a scope of its own, so that it has its own transaction.
            await using var scope = services.CreateAsyncScope();
            var importers = scope.ServiceProvider.GetServices<IOriginalImporter>();
            var due = importers.Single(importer => importer.Order == order);
            await due.ImportAsync(dump, cancellation);
        }
    }

    /// <summary>Tells the dump which of its places exist here, and under which ids.</summary>
    private async Task NoteImportedPlacesAsync(OriginalDump dump, CancellationToken cancellation)
    {
        var oldIdsByKey = dump.Rows("places")
            .Select(row => row.Number("place_id"))
            .OfType<long>()
            .Distinct()
            .ToDictionary(ImportRecord.KeyOfOriginal);
        var records = await session.LoadManyAsync<ImportRecord>(cancellation, oldIdsByKey.Keys);

        // A record outlives its place, so some of these places may have been deleted.
        long[] placeIds = [.. records.Select(record => record.PlaceId)];
        var existing = await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where id = any({placeIds})",
            cancellation
        );

        var existingIds = existing.ToHashSet();
        foreach (var record in records.Where(record => existingIds.Contains(record.PlaceId)))
            dump.Places[oldIdsByKey[record.Id]] = record.PlaceId;
    }
}
