using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>Makes new places of the caller's, ready for the <see cref="PlaceWriter"/>.</summary>
internal sealed class NewPlaces(IDocumentSession session, ApprovalSettings approval, Caller caller, TimeProvider clock)
{
    public async Task<List<Place>> MakeAsync(IReadOnlyList<PlaceDetails> all, CancellationToken cancellation)
    {
        var mustWait = await approval.MustWaitAsync(caller.SignedIn, session, cancellation);
        var ids = await session.NextPlaceIdsAsync(all.Count, cancellation);
        var added = new Change(ChangeKind.Added, caller.SignedIn.Id, clock.GetUtcNow());
        return [.. all.Zip(ids, (details, id) => Make(id, details, added, mustWait))];
    }

    private static Place Make(long id, PlaceDetails details, Change added, bool mustWait)
    {
        var place = new Place
        {
            Id = id,
            Details = details,
            IsHidden = mustWait,
            IsWaiting = mustWait,
            Source = PlaceSource.Member,
            OwnerId = added.AuthorId,
            CreatedAt = added.At,
            LastChange = added,
        };
        return place.Derived();
    }
}
