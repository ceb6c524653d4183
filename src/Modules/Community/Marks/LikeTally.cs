using Unpopular.Community.Contracts;

namespace Unpopular.Community.Marks;

/// <summary>The number of a place's likes.</summary>
/// <param name="Id">It is the place's id.</param>
/// <param name="Sequence">It rises with each change, so that Places can tell the latest count.</param>
public sealed record LikeTally(long Id, int Likes, long Sequence)
{
    /// <summary>Queues the change and gives the event to publish with it. The place must be locked.</summary>
    internal static async Task<LikesCounted> AddAsync(
        IDocumentSession session,
        long placeId,
        int step,
        CancellationToken cancellation
    )
    {
        var stored = await session.LoadAsync<LikeTally>(placeId, cancellation);
        var before = stored ?? new LikeTally(placeId, Likes: 0, Sequence: 0);

        var after = new LikeTally(placeId, before.Likes + step, before.Sequence + 1);
        session.Store(after);
        return new LikesCounted(placeId, after.Likes, after.Sequence);
    }
}
