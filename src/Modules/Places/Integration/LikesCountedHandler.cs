using Marten;
using Unpopular.Community.Contracts;
using Wolverine;

namespace Unpopular.Places.Integration;

public static class LikesCountedHandler
{
    public static async Task Handle(
        LikesCounted counted,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var place = await session.LockPlaceAsync(counted.PlaceId, cancellation);
        if (place is null)
            return;

        var isRepeatedOrOvertaken = counted.Sequence <= place.LikesSequence;
        if (isRepeatedOrOvertaken)
            return;

        new PlaceWriter(session, outbox).SetLikes(place, counted.Likes, counted.Sequence);
    }
}
