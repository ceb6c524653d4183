using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Imports a batch of rows in one transaction.</summary>
internal sealed record ImportPlaces(IReadOnlyList<ImportRow> Rows, bool IsDryRun)
{
    /// <summary>Set when a member ticked these rows. Their places may then have to wait, and a deleted one is added anew.</summary>
    public Member? ChosenBy { get; init; }
}

internal sealed class ImportPlacesHandler(
    IDocumentSession session,
    PlaceWriter writer,
    ApprovalSettings approval,
    TimeProvider clock
)
{
    // So that a field added in a later release leaves fingerprints as they are.
    private static readonly JsonSerializerOptions WithoutBlanks = new(Json.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
    };

    public async Task<Result<ImportReport>> HandleAsync(ImportPlaces command, CancellationToken cancellation)
    {
        // Two imports of one file would otherwise both find its rows new.
        await session.LockAsync("places.import", cancellation);
        foreach (var owner in command.Rows.Select(row => row.Owner).OfType<Member>().DistinctBy(owner => owner.Id))
        {
            if (await session.BeginWriteAsync(owner, cancellation) is { } gone)
                return gone;
        }

        var earlier = await EarlierImports.LoadAsync(command.Rows, session, cancellation);
        var (added, updated, unchanged, skipped) = (
            new List<ImportRow>(),
            new List<(ImportRow Row, Place Place)>(),
            0,
            new List<SkippedRow>()
        );
        foreach (var row in command.Rows)
        {
            var (record, place) = earlier.Claim(row) ?? default;
            if (place is null && !earlier.IsPresent(row) && (record is null || command.ChosenBy is not null))
                added.Add(row);
            else if (
                place is null
                || (record.Fingerprint == Fingerprint(row) && (row.Owner is null || place.OwnerId is not null))
            )
                unchanged++;
            else if (place.Version == record.PlaceVersion)
                updated.Add((row, place));
            else
                skipped.Add(
                    new(
                        row.Number,
                        T(
                            "Мястото е редактирано тук и остава както е.",
                            "The place was edited here and stays as it is."
                        )
                    )
                );

            // An edited starter place keeps its text, and still stands for the row, whose link and comments need it.
            if (place is not null && record!.Id != row.Key && place.Version != record.PlaceVersion)
                session.Store(new ImportRecord(row.Key, place.Id, Fingerprint(row), record.PlaceVersion));
        }

        var report = new ImportReport(added.Count, updated.Count, unchanged, skipped);
        if (command.IsDryRun)
            return report;
        if (added.Count + updated.Count == 0)
            return await session.CommitAsync<ImportReport>(report, cancellation);

        var mustWait = command.ChosenBy is { } member && await approval.MustWaitAsync(member, session, cancellation);
        var (ids, now) = (await session.NextPlaceIdsAsync(added.Count, cancellation), clock.GetUtcNow());
        List<(ImportRow Row, Place Place)> saved = [.. added.Zip(ids, (row, id) => (
                    row,
                    Filled(
                        row,
                        new()
                        {
                            Id = id,
                            Details = row.Details,
                            Source = row.Source,
                            IsHidden = mustWait,
                            IsWaiting = mustWait,
                            CreatedAt = now,
                            LastChange = new(ChangeKind.Imported, command.ChosenBy?.Id, row.CreatedAt ?? now),
                        }
                    )
                )), .. updated.Select(change => (change.Row, writer.Supersede(change.Place, Filled(change.Row, change.Place), new(ChangeKind.Imported, command.ChosenBy?.Id, now))))];
        session.Store(
            saved.Select(entry => new ImportRecord(
                entry.Row.Key,
                entry.Place.Id,
                Fingerprint(entry.Row),
                entry.Place.Version
            ))
        );
        // The commit repeats two statements hundreds of times, for which one plan each will do, and words are indexed quicker in bulk.
        await session.ValueAsync<string>(
            $"select set_config('plan_cache_mode', 'auto', true), set_config('gin_pending_list_limit', '32MB', true)",
            cancellation
        );
        await writer.SaveAsync(saved.Select(entry => entry.Place));
        return await session.CommitAsync<ImportReport>(report, cancellation);
    }

    private static Place Filled(ImportRow row, Place place) =>
        place with
        {
            Details = row.Details with { IsFragile = row.Details.IsFragile || place.Details.IsFragile },
            Exact = null,
            Source = row.Source,
            OwnerId = place.OwnerId ?? row.Owner?.Id,
            // Those that were taken into our store stay there.
            Photos =
            [
                .. place
                    .Photos.Where(photo => photo.Stored is not null)
                    .UnionBy(row.Photos, photo => photo.Id)
                    .OrderBy(photo => row.Photos.TakeWhile(link => link.Id != photo.Id).Count()),
            ],
            IsHidden = row.IsHidden || place.IsHidden,
            CreatedAt = row.CreatedAt ?? place.CreatedAt,
            Views = Math.Max(row.Views, place.Views),
        };

    // A row that only moved within its file is the same row.
    private static string Fingerprint(ImportRow row) =>
        Convert.ToHexString(
            SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(row with { Number = 0 }, WithoutBlanks)),
            0,
            16
        );
}
