using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.ExportPlaces;

/// <summary>Streams all public places that match a filter as one file.</summary>
internal sealed class ExportPlacesHandler(
    IQuerySession session,
    FilterReader filters,
    PlaceScanner scanner,
    PublicAddress address
)
{
    private const string FileTitle = "Unpopular";

    public async Task<Result<StreamedText>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var format = query.Choice<ExportFormat>("format") ?? ExportFormat.Geojson;
        var filter = await filters.ReadAsync(query, cancellation);
        if (filter.IsRefused)
            return filter.Refusal;

        return await ExportAsync(filter.Value, format, cancellation);
    }

    public async Task<StreamedText> ExportAsync(PlaceFilter filter, ExportFormat format, CancellationToken cancellation)
    {
        var scan = await PlaceScan.OfAsync(filter, session, cancellation);

        // Neither of these runs a query until the format reads it.
        var places = scanner.ReadAsync(scan, cancellation);
        var shaped = scanner.ReadAsync(scan.OnlyWithShapes(), cancellation);
        return new PlaceFormats(address).Write(format, FileTitle, places, shaped);
    }
}
