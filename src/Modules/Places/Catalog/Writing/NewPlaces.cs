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
        var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
        return [.. all.Zip(ids, (details, id) => spots.Guard(Make(id, details, added, mustWait)).Derived())];
    }

    private static Place Make(long id, PlaceDetails details, Change added, bool mustWait)
    {
        return new Place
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
    }
}
