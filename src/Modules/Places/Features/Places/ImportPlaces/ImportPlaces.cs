using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Marten;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.Import;

/// <summary>Imports a batch of rows in one transaction.</summary>
internal sealed record ImportPlaces(IReadOnlyList<ImportRow> Rows, bool IsDryRun);

internal sealed class ImportPlacesHandler(IDocumentSession session, IMartenOutbox outbox, Region region, TimeProvider clock)
{
    // So that a field added in a later release leaves fingerprints as they are.
    private static readonly JsonSerializerOptions WithoutBlanks = new(Json.Options) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    public async Task<ImportReport> HandleAsync(ImportPlaces command, CancellationToken cancellation)
    {
        // Two imports of one file would otherwise both find its rows new.
        await session.LockAsync("places.import", cancellation);
        var earlier = await EarlierImports.LoadAsync(command.Rows, session, cancellation);

        var (added, updated, unchanged, skipped) = (new List<ImportRow>(), new List<(ImportRow Row, Place Place)>(), 0, new List<SkippedRow>());
        foreach (var row in command.Rows.Select(row => row with { Details = row.Details.Tidied() }))
        {
            if (row.Details.Errors(region) is [_, ..] errors) skipped.Add(new(row.Number, Refusal.Invalid(errors).Message));
            else if (earlier.Claim(row) is not var (record, place)) added.Add(row);
            else if (place is null || record.Fingerprint == Fingerprint(row)) unchanged++;
            else if (place.Version == record.PlaceVersion) updated.Add((row, place));
            else skipped.Add(new(row.Number, T("Мястото е редактирано тук и остава както е.", "The place was edited here and stays as it is.")));
        }

        var report = new ImportReport(added.Count, updated.Count, unchanged, skipped);
        if (command.IsDryRun || added.Count + updated.Count == 0) return report;

        var ids = await session.NextPlaceIdsAsync(added.Count, cancellation);
        var now = clock.GetUtcNow();
        List<(ImportRow Row, Place Place)> saved =
        [
            .. added.Zip(ids, (row, id) => (row, Filled(new() { Id = id, Details = row.Details, Source = row.Source, CreatedAt = now, LastChange = new(ChangeKind.Imported, null, row.CreatedAt ?? now) }, row))),
            .. updated.Select(change => (change.Row, session.Supersede(change.Place, Filled(change.Place, change.Row), new(ChangeKind.Imported, null, now)))),
        ];
        session.Store(saved.Select(entry => new ImportRecord(entry.Row.Key, entry.Place.Id, Fingerprint(entry.Row), entry.Place.Version)));
        await outbox.PublishAsync(session.SavePlaces(saved.Select(entry => entry.Place)));
        await session.SaveChangesAsync(cancellation);
        return report;
    }

    private static Place Filled(Place place, ImportRow row) => place with
    {
        Details = row.Details,
        Source = row.Source,
        Photos = row.Photos,
        IsHidden = row.IsHidden || place.IsHidden,
        CreatedAt = row.CreatedAt ?? place.CreatedAt,
        Views = Math.Max(row.Views, place.Views),
    };

    // A row that only moved within its file is the same row.
    private static string Fingerprint(ImportRow row) =>
        Convert.ToHexString(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(row with { Number = 0 }, WithoutBlanks)), 0, 16);
}
