using Marten;
using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ServeModules;

public static class LikesCountedHandler
{
    public static async Task Handle(LikesCounted counted, IDocumentSession session, CancellationToken cancellation)
    {
        if (
            await session.LockPlacesAsync([counted.PlaceId], cancellation) is not [var place]
            || place.LikesSequence >= counted.Sequence
        )
            return;
        session.Store(place with { Likes = counted.Likes, LikesSequence = counted.Sequence });
        session.Queue(
            $"update places.listing set likes = {counted.Likes}, gem = {GemScore.Of(counted.Likes, place.Views)} where id = {place.Id}"
        );
    }
}
