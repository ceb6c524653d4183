using Marten;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Import;

/// <summary>The way in for the command line.</summary>
public sealed class PlaceImporter(IServiceScopeFactory scopes, IQuerySession session, Region region)
{
    private const int BatchSize = 500;

    /// <summary>Reads to the end before anything is stored, so a damaged file changes nothing.</summary>
    public Result<ImportFile> Read(Stream file) => OriginalSiteDump.Read(file, region);

    public async Task<ImportReport> ImportAsync(ImportFile file, bool isDryRun, CancellationToken cancellation)
    {
        var report = new ImportReport(0, 0, 0, file.Skipped);
        foreach (var batch in file.Rows.Chunk(BatchSize))
        {
            await using var scope = scopes.CreateAsyncScope();
            report = report.Plus(await scope.ServiceProvider.GetRequiredService<ImportPlacesHandler>().HandleAsync(new(batch, isDryRun), cancellation));
        }

        return report;
    }

    /// <summary>Gives the number of places added, which is 0 for a database that has ever held one.</summary>
    public async Task<int> AddStarterPlacesAsync(CancellationToken cancellation) =>
        await session.HasEverHeldAPlaceAsync(cancellation) ? 0 : (await ImportAsync(StarterPlaces.File, isDryRun: false, cancellation)).Added;
}
