using Marten;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ImportPlaces;

internal sealed class OriginalSuggestions(IDocumentSession session, Region region, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "suggested_places";

    public int Order => 1;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        await session.LockAsync("places.import", cancellation);
        foreach (var row in dump.Rows(Table).DistinctBy(row => row.Number("id")))
        {
            var key = $"original-suggestion:{row.Number("id")}";
            if (
                await session.CheckExistsAsync<ImportRecord>(key, cancellation)
                || dump.PlaceIn(row) is not { } placeId
                || await session.LoadAsync<Place>(placeId, cancellation) is not { } place
            )
                continue;

            var was = dump.Rows("places").First(other => other.Number("place_id") == row.Number("place_id"));
            var columns = dump.Tables[Table].Columns.Union(dump.Tables["places"].Columns);
            var (before, after) = (
                OriginalSiteDump.ReadDetails(was, region),
                OriginalSiteDump.ReadDetails(
                    new(columns.ToDictionary(column => column, column => row[column] ?? was[column])),
                    region
                )
            );
            if (before.IsRefused || after.IsRefused)
            {
                dump.Warn(Table, row["id"], (before.Refusal ?? after.Refusal)!.Message);
                continue;
            }

            // The original kept no date, so the owner's time to answer starts now.
            session.Store(new ImportRecord(key, placeId, Fingerprint: "", place.Version));
            if (before.Value != after.Value)
                session.Store(
                    new Suggestion(
                        Guid.CreateVersion7(),
                        placeId,
                        place.OwnerId,
                        dump.MemberIdIn(row, "suggested_user_id"),
                        before.Value,
                        after.Value,
                        Note: "",
                        clock.GetUtcNow()
                    )
                );
        }

        await session.SaveChangesAsync(cancellation);
    }
}
