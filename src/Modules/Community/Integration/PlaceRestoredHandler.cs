using Unpopular.Community.Contracts;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>
/// Tells Places the likes of a place that is back from the bin, since members may have left meanwhile.
/// </summary>
public static class PlaceRestoredHandler
{
    public static async Task<OutgoingMessages> Handle(
        PlaceRestored restored,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        await session.LockPlaceAsync(restored.PlaceId, cancellation);
        var tally = await session.LoadAsync<LikeTally>(restored.PlaceId, cancellation);
        if (tally is null)
            return [];

        return [new LikesCounted(tally.Id, tally.Likes, tally.Sequence)];
    }
}
