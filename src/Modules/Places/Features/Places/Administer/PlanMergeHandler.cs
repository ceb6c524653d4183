using Marten;

namespace Unpopular.Places.Administer;

/// <summary>Finds the two places of a merge, and the places that a moderator can pick the second from.</summary>
internal sealed class PlanMergeHandler(IQuerySession session, OthersAdditions additions, FindPlacesHandler search)
{
    public async Task<Result<MergeSide>> SideAsync(long? id, CancellationToken cancellation)
    {
        var place = id is null ? null : await session.LoadPublicPlaceAsync(id.Value, cancellation);
        if (place is null)
            return PlaceRefusals.Missing;

        var author = await session.NameOfAsync(place.OwnerId, cancellation);
        return new MergeSide(place.Revealed(), author, await additions.ToAsync(place, cancellation));
    }

    /// <summary>Gives what the search finds, or the likely duplicates while nothing is searched for.</summary>
    public async Task<Result<List<AdminPlaceJson>>> CandidatesAsync(
        Place place,
        QueryReader query,
        CancellationToken cancellation
    )
    {
        var found = query.Has("q") ? await SearchAsync(query, cancellation) : await LikelyAsync(place, cancellation);
        return found.Map(all => all.FindAll(other => other.Id != place.Id && other.State == PlaceState.Public));
    }

    private async Task<Result<List<AdminPlaceJson>>> SearchAsync(QueryReader query, CancellationToken cancellation)
    {
        var page = await search.HandleAsync(query, cancellation);
        return page.Map(found => found.Items.ToList());
    }

    private async Task<Result<List<AdminPlaceJson>>> LikelyAsync(Place place, CancellationToken cancellation)
    {
        var cards = await session.FindDuplicatesAsync(place.Details.Title, place.Details.Position, cancellation);
        var nameOf = await session.NamesAsync(cards.Select(card => card.OwnerId), cancellation);
        return cards.ConvertAll(card => AdminPlaceJson.Of(card, nameOf(card.OwnerId)));
    }
}
