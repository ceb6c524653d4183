using Marten;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>The command line imports through this class, since the handlers are internal to the module.</summary>
public sealed class PlaceImporter(IServiceProvider services, IQuerySession session, Region region)
{
    private static Refusal PhotosNeedADump =>
        Refusal.Unreadable(
            T("--photos важи само за архива на стария сайт.", "--photos is only for the original site's dump.")
        );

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
                return await ImportDumpAsync(source, options, cancellation);

            return await ImportFileAsync(source, options, cancellation);
        }
        catch (InvalidDataException error)
        {
            return Refusal.Unreadable(error.Message);
        }
    }

    /// <summary>Gives the number of places added, which is 0 for a database that has ever held one.</summary>
    public async Task<int> AddStarterPlacesAsync(CancellationToken cancellation)
    {
        if (await session.HasEverHeldAPlaceAsync(cancellation))
            return 0;

        var rows = StarterPlaces.Rows.Select(row => new FileRow(row.Number, row));
        var report = await ImportRowsAsync(rows, StarterPlaces.Rows.Count, new ImportOptions(), cancellation);

        // Only a row's owner can be refused, and these rows have none.
        return report.Value!.Added;
    }

    // This first reading also finds any damage. Its warnings are dropped, since the second reading repeats them.
    private static int CountRows(PlaceSourceFile source, CancellationToken cancellation) =>
        source.Read(warn: _ => { }).TakeWhile(_ => !cancellation.IsCancellationRequested).Count();

    private Task<Result<ImportReport>> ImportDumpAsync(
        PlaceSourceFile source,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        var dump = OriginalSiteDump.Read(source, options.Warn);
        return services.GetRequiredService<ImportDumpHandler>().HandleAsync(dump, options, cancellation);
    }

    private async Task<Result<ImportReport>> ImportFileAsync(
        PlaceSourceFile source,
        ImportOptions options,
        CancellationToken cancellation
    )
    {
        if (options.PhotosPath is not null)
            return PhotosNeedADump;

        var total = CountRows(source, cancellation);
        var rules = new RowRules(region, options.Owner, options.Warn);
        var rows = source.Read(options.Warn).Select(rules.Apply);
        return await ImportRowsAsync(rows, total, options, cancellation);
    }

    private Task<Result<ImportReport>> ImportRowsAsync(
        IEnumerable<FileRow> rows,
        int total,
        ImportOptions options,
        CancellationToken cancellation
    ) => services.GetRequiredService<ImportRowsHandler>().HandleAsync(rows, total, options, cancellation);
}
