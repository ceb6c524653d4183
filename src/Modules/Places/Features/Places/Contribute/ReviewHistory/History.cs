using System.Globalization;
using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ReviewHistory;

/// <param name="Author">Null for an import and for a former member.</param>
/// <param name="Changes">Against the version before.</param>
internal sealed record RevisionJson(
    int Version,
    ChangeKind Kind,
    string? Author,
    DateTime At,
    IReadOnlyList<Difference> Changes
);

/// <param name="Next">The value of before for the next page, or null on the last.</param>
internal sealed record RevisionList(IReadOnlyList<RevisionJson> Items, int? Next);

/// <param name="Version">The place's latest version, as the caller knows it.</param>
internal sealed record Reversion(int? Version);

/// <summary>For the author and moderators only, since it holds what they have taken back.</summary>
internal sealed class HistoryHandler(IDocumentSession session, PlaceChanges changes)
{
    private const int PageSize = 20;

    public async Task<Result<(Place Place, RevisionList History)>> ListAsync(
        string? id,
        QueryReader query,
        CancellationToken cancellation
    ) =>
        await query
            .Finish(query.WholeNumber("before", 2, int.MaxValue) ?? int.MaxValue)
            .ThenAsync(async before =>
                await (await changes.LoadEditableAsync(id, cancellation)).MapAsync(async place =>
                    (place, await PageAsync(place, Math.Min(before - 1, place.Version), cancellation))
                )
            );

    /// <summary>Makes a new version that is like an old one. Photos get their old order and labels; none is deleted or brought back. A fragile place stays so.</summary>
    public async Task<Result<Place>> RevertAsync(
        string? id,
        string? target,
        Reversion known,
        CancellationToken cancellation
    ) =>
        await (await changes.LockEditableAsync(id, cancellation)).ThenAsync<Place>(async place =>
        {
            if (
                !int.TryParse(target, CultureInfo.InvariantCulture, out var version)
                || await session.LoadRevisionAsync(place, version, cancellation) is not { } old
            )
                return Refusal.NotFound(T("Мястото няма такава версия.", "The place has no such version."));
            if (known.Version != place.Version)
                return known.Version is null ? PlaceRefusals.NoVersion : PlaceRefusals.Outdated(place);

            var photos = old
                .Photos.Join(
                    place.Photos,
                    then => then.Id,
                    now => now.Id,
                    (then, now) => now.Labelled(then.Caption, then.Credit)
                )
                .UnionBy(place.Photos, photo => photo.Id);
            var details = old.Details with { IsFragile = old.Details.IsFragile || place.Details.IsFragile };
            if (Refusal.Of(FragileSpot.CheckTitle(details)) is { } telling)
                return telling;
            return await changes.CommitAsync(
                place,
                place with
                {
                    Details = details,
                    Photos = [.. photos],
                },
                ChangeKind.Reverted,
                cancellation
            );
        });

    private async Task<RevisionList> PageAsync(Place place, int newest, CancellationToken cancellation)
    {
        // One more than is shown, to compare the last with.
        var oldest = Math.Max(1, newest - PageSize);
        var stored = await session.LoadManyAsync<Revision>(
            cancellation,
            Enumerable.Range(oldest, newest - oldest + 1).Select(version => Revision.IdOf(place.Id, version))
        );
        var byVersion = stored
            .Append(Revision.Of(place))
            .DistinctBy(revision => revision.Version)
            .ToDictionary(revision => revision.Version);
        var shown = byVersion
            .Values.Where(revision => revision.Version <= newest)
            .OrderByDescending(revision => revision.Version)
            .Take(PageSize)
            .ToList();
        var nameOf = await session.NamesAsync(shown.Select(revision => revision.Change.AuthorId), cancellation);
        return new(
            shown.ConvertAll(revision => new RevisionJson(
                revision.Version,
                revision.Change.Kind,
                nameOf(revision.Change.AuthorId),
                revision.Change.At.UtcDateTime,
                byVersion.GetValueOrDefault(revision.Version - 1) is { } previous
                    ? Difference.Between(previous, revision)
                    : []
            )),
            shown[^1].Version > 1 ? shown[^1].Version : null
        );
    }
}

internal sealed class ListRevisionsEndpoint(HistoryHandler handler)
    : ApiEndpoint<RevisionList>(
        new(
            Http.GET,
            "/places/{id}/revisions",
            OpenTo.Verified,
            new(
                new(
                    "Изброява версиите на ваше място, от най-новата.",
                    "Lists the versions of your place, the latest first."
                ),
                PlaceParameters.Id,
                new("before", new("Само версии преди тази.", "Only versions before this one."), ApiValue.WholeNumber)
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<RevisionList>> RunAsync(CancellationToken cancellation) =>
        (await handler.ListAsync(Segment("id"), Parameters, cancellation)).Map(found => found.History);
}

internal sealed class RevertEndpoint(HistoryHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<Reversion, PlaceJson>(
        new(
            Http.POST,
            "/places/{id}/revisions/{revision}/restore",
            OpenTo.Verified,
            new(
                new(
                    "Връща мястото към стара версия, като нова.",
                    "Takes the place back to an old version, as a new one."
                ),
                PlaceParameters.Id,
                new("revision", new("Старата версия.", "The old version."), ApiValue.WholeNumber)
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<PlaceJson>> RunAsync(Reversion request, CancellationToken cancellation) =>
        await json.OfAsync(
            await handler.RevertAsync(Segment("id"), Segment("revision"), request, cancellation),
            cancellation
        );
}
