using Marten;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.Places.Administer;

/// <summary>Says only that something changed. The handler reads the place, so the order of these does not matter.</summary>
public sealed record VisibilityChanged(long PlaceId);

public static class VisibilityChangedHandler
{
    public static void Configure(HandlerChain chain) => chain.OnAnyException().ScheduleRetry(Retries.Patient);

    /// <summary>Moves each photo's files to their public or their hidden address.</summary>
    public static async Task Handle(
        VisibilityChanged changed,
        IDocumentSession session,
        IPhotoStore store,
        CancellationToken cancellation
    )
    {
        if (await session.LockPlacesAsync([changed.PlaceId], cancellation) is not [var place])
            return;
        foreach (var photo in place.AllPhotos.Where(photo => photo.Stored is not null))
            await store.SetHiddenAsync(photo.Stored!, place.IsHidden || !place.Photos.Contains(photo), cancellation);
    }
}
