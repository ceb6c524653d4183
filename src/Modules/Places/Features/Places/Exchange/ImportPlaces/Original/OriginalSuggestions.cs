using Marten;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>Imports the edits that members of the original site suggested, to wait for their answers here.</summary>
internal sealed class OriginalSuggestions(IDocumentSession session, Region region, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "suggested_places";

    // An order above zero runs after the places, which suggestions need.
    public int Order => 1;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        await session.LockAsync(ImportBatchHandler.LockName, cancellation);
        foreach (var row in dump.Rows(Table).DistinctBy(row => row.Number("id")))
        {
            var isImported = await session.CheckExistsAsync<ImportRecord>(KeyOf(row), cancellation);
            if (isImported || dump.PlaceIn(row) is not { } placeId)
                continue;

            var place = await session.LoadAsync<Place>(placeId, cancellation);
            if (place is not null)
                Import(row, place, dump);
        }

        await session.SaveChangesAsync(cancellation);
    }

    private static string KeyOf(DumpRow suggestion) => $"original-suggestion:{suggestion.Number("id")}";

    // A column that the suggestion leaves empty keeps the value that the place had.
    private static DumpRow Applied(DumpRow suggestion, DumpRow place, OriginalDump dump)
    {
        var columns = dump.Tables[Table].Columns.Union(dump.Tables["places"].Columns);
        return new DumpRow(columns.ToDictionary(column => column, column => suggestion[column] ?? place[column]));
    }

    private void Import(DumpRow row, Place place, OriginalDump dump)
    {
        var placeRow = dump.Rows("places").First(other => other.Number("place_id") == row.Number("place_id"));
        var before = OriginalDetails.Read(placeRow, region);
        var after = OriginalDetails.Read(Applied(row, placeRow, dump), region);
        var refusal = before.Refusal ?? after.Refusal;
        if (refusal is not null)
        {
            dump.Warn(Table, row["id"], refusal.Message);
            return;
        }

        // The record keeps a second import from adding this suggestion again.
        session.Store(new ImportRecord(KeyOf(row), place.Id, Fingerprint: "", place.Version));
        if (before.Value == after.Value)
            return;

        // The original kept no date, so the owner's time to answer starts now.
        var suggestion = new Suggestion(
            Guid.CreateVersion7(),
            place.Id,
            place.OwnerId,
            dump.MemberIdIn(row, "suggested_user_id"),
            before.Value!,
            after.Value!,
            Note: "",
            clock.GetUtcNow()
        );
        session.Store(suggestion);
    }
}
