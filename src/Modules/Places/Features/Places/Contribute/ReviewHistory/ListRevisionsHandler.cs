using Marten;

namespace Unpopular.Places.Contribute.ReviewHistory;

/// <summary>Only a place's author and moderators see its history, since it holds what they have taken back.</summary>
internal sealed class ListRevisionsHandler(IDocumentSession session, PlaceChanges changes)
{
    private const int PageSize = 20;
    private const int FirstVersion = 1;

    public async Task<Result<PlaceHistory>> HandleAsync(string? id, QueryReader query, CancellationToken cancellation)
    {
        var before = query.Finish(query.WholeNumber("before", FirstVersion + 1, int.MaxValue) ?? int.MaxValue);
        if (before.IsRefused)
            return before.Refusal;

        var found = await changes.LoadEditableAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var place = found.Value;
        var newest = Math.Min(before.Value - 1, place.Version);
        var revisions = await PageAsync(place, newest, cancellation);
        return new PlaceHistory(place, revisions with { Merged = await MergedIntoAsync(place, cancellation) });
    }

    private async Task<List<MergedJson>> MergedIntoAsync(Place place, CancellationToken cancellation)
    {
        var all = await session.Query<MergedPlace>().Where(one => one.IntoId == place.Id).ToListAsync(cancellation);
        var withText = all.Where(one => one.Dropped is not null).OrderByDescending(one => one.Dropped!.MergedAt);
        var nameOf = await session.NamesAsync(all.Select(one => one.Dropped?.AuthorId), cancellation);
        return [.. withText.Select(one => Describe(one.Id, one.Dropped!, place, nameOf(one.Dropped!.AuthorId)))];
    }

    private static MergedJson Describe(long id, DroppedText dropped, Place place, string? author)
    {
        var changes = PlaceField
            .Changed(place.Details, dropped.Details)
            .Select(field => field.Between(place.Details, dropped.Details))
            .Where(difference => difference.After.Length > 0);
        return new MergedJson(id, dropped.Details.Title, author, dropped.MergedAt.UtcDateTime, [.. changes]);
    }

    private static RevisionJson Describe(Revision revision, Revision? previous, string? author)
    {
        var differences = previous is null ? [] : Difference.Between(previous, revision);
        var change = revision.Change;
        return new RevisionJson(revision.Version, change.Kind, author, change.At.UtcDateTime, differences);
    }

    private async Task<RevisionList> PageAsync(Place place, int newest, CancellationToken cancellation)
    {
        // This reaches one version further back than the page shows, to compare its oldest with.
        var oldest = Math.Max(FirstVersion, newest - PageSize);
        var byVersion = await LoadAsync(place, oldest, newest, cancellation);
        List<Revision> shown = [.. byVersion.Values.OrderByDescending(revision => revision.Version).Take(PageSize)];

        var nameOf = await session.NamesAsync(shown.Select(revision => revision.Change.AuthorId), cancellation);
        var items = shown.ConvertAll(revision =>
        {
            var previous = byVersion.GetValueOrDefault(revision.Version - 1);
            return Describe(revision, previous, nameOf(revision.Change.AuthorId));
        });

        var lastShown = shown[^1].Version;
        return new RevisionList(items, Next: lastShown > FirstVersion ? lastShown : null);
    }

    private async Task<Dictionary<int, Revision>> LoadAsync(
        Place place,
        int oldest,
        int newest,
        CancellationToken cancellation
    )
    {
        var versions = Enumerable.Range(oldest, count: newest - oldest + 1);
        var ids = versions.Select(version => Revision.IdOf(place.Id, version));
        var stored = await session.LoadManyAsync<Revision>(cancellation, ids);
        var byVersion = stored.ToDictionary(revision => revision.Version);

        // The latest version is the place itself. It is among the stored ones only if someone has just replaced it.
        if (newest == place.Version)
            byVersion.TryAdd(place.Version, Revision.Of(place));
        return byVersion;
    }
}
