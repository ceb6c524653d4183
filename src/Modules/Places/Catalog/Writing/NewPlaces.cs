using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>Makes new places of the caller's, ready for the <see cref="PlaceWriter"/>.</summary>
internal sealed class NewPlaces(IDocumentSession session, ApprovalSettings approval, Caller caller, TimeProvider clock)
{
    /// <param name="isMeantToBeOpen">Its writer has said in so many words that it is not fragile.</param>
    public async Task<Place> MakeAsync(PlaceDetails details, bool isMeantToBeOpen, CancellationToken cancellation)
    {
        var made = await MakeRevealedAsync([details], cancellation);
        if (isMeantToBeOpen)
            return made.Single().Derived();

        var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
        return spots.Guard(made.Single()).Derived();
    }

    public async Task<List<Place>> MakeFromFileAsync(IReadOnlyList<PlaceDetails> all, CancellationToken cancellation)
    {
        var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
        var made = await MakeRevealedAsync(all, cancellation);
        return made.ConvertAll(place => spots.GuardFromFile(place).Derived());
    }

    private async Task<List<Place>> MakeRevealedAsync(IReadOnlyList<PlaceDetails> all, CancellationToken cancellation)
    {
        var mustWait = await approval.MustWaitAsync(caller.SignedIn, session, cancellation);
        var ids = await session.NextPlaceIdsAsync(all.Count, cancellation);
        var added = new Change(ChangeKind.Added, caller.SignedIn.Id, clock.GetUtcNow());
        return [.. all.Zip(ids, (details, id) => Make(id, details, added, mustWait))];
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
