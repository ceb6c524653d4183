using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Imports a batch of rows in one transaction.</summary>
internal sealed record ImportBatch(IReadOnlyList<ImportRow> Rows, bool IsDryRun)
{
    /// <summary>
    /// This is set when a member ticked the rows. Their places may then have to wait for approval, and a deleted one is
    /// added anew.
    /// </summary>
    public Member? ChosenBy { get; init; }
}

internal sealed class ImportBatchHandler(
    IDocumentSession session,
    PlaceWriter writer,
    ApprovalSettings approval,
    TimeProvider clock
)
{
    /// <summary>Imports take turns, since two imports of one file would otherwise both find its rows new.</summary>
    public const string LockName = "places.import";

    public async Task<Result<ImportReport>> HandleAsync(ImportBatch batch, CancellationToken cancellation)
    {
        await session.LockAsync(LockName, cancellation);
        if (await BeginOwnersWritesAsync(batch.Rows, cancellation) is { } gone)
            return gone;

        var earlier = await EarlierImports.LoadAsync(batch.Rows, session, cancellation);
        var spots = await KnownSpots.OfAsync(batch.ChosenBy, session, cancellation);
        var plan = ImportPlan.For(batch, earlier, spots);
        if (batch.IsDryRun)
            return plan.Report;

        foreach (var record in plan.RecordsOfEditedStarters)
            session.Store(record);
        if (plan.ChangesPlaces)
            await SavePlacesAsync(plan, spots, batch.ChosenBy, cancellation);

        return await session.CommitAsync<ImportReport>(plan.Report, cancellation);
    }

    private static RowAndPlace NewPlace(ImportRow row, long id, Change import, bool mustWait, KnownSpots spots)
    {
        var place = new Place
        {
            Id = id,
            Details = row.Details,
            Source = row.Source,
            IsHidden = mustWait,
            IsWaiting = mustWait,
            CreatedAt = import.At,
            LastChange = import with { At = row.CreatedAt ?? import.At },
        };
        return new RowAndPlace(row, spots.GuardFromFile(row.WrittenOnto(place)));
    }

    private static ImportRecord RecordOf(RowAndPlace saved) =>
        new(saved.Row.Key, saved.Place.Id, saved.Row.Fingerprint(), saved.Place.Version);

    private async Task<Refusal?> BeginOwnersWritesAsync(IEnumerable<ImportRow> rows, CancellationToken cancellation)
    {
        var owners = rows.Select(row => row.Owner).OfType<Member>().DistinctBy(owner => owner.Id);
        foreach (var owner in owners)
        {
            if (await session.BeginWriteAsync(owner, cancellation) is { } gone)
                return gone;
        }

        return null;
    }

    private async Task SavePlacesAsync(
        ImportPlan plan,
        KnownSpots spots,
        Member? chosenBy,
        CancellationToken cancellation
    )
    {
        var mustWait = chosenBy is not null && await approval.MustWaitAsync(chosenBy, session, cancellation);
        var ids = await session.NextPlaceIdsAsync(plan.ToAdd.Count, cancellation);
        var import = new Change(ChangeKind.Imported, chosenBy?.Id, clock.GetUtcNow());

        var added = plan.ToAdd.Zip(ids, (row, id) => NewPlace(row, id, import, mustWait, spots));
        var updated = plan.ToUpdate.Select(update => NextVersion(update, import));
        List<RowAndPlace> saved = [.. added, .. updated];

        session.Store(saved.Select(RecordOf));
        await TuneForBulkAsync(cancellation);
        await writer.SaveAsync(saved.Select(one => one.Place));
    }

    private RowAndPlace NextVersion(RowAndPlace update, Change import)
    {
        var after = update.Row.WrittenOnto(update.Place);
        return update with { Place = writer.Supersede(update.Place, after, import) };
    }

    // The commit repeats two statements hundreds of times, and one plan for each will do. Words are indexed quicker
    // in bulk. Both settings end with the transaction.
    private async Task TuneForBulkAsync(CancellationToken cancellation) =>
        await session.ValueAsync<string>(
            $"select set_config('plan_cache_mode', 'auto', true), set_config('gin_pending_list_limit', '32MB', true)",
            cancellation
        );
}
