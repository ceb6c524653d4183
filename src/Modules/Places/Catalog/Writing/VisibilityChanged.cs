using Marten;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.Places.Catalog;

/// <summary>
/// The photos of a place may have to move. It does not say where to, so the order of these messages does not matter.
/// </summary>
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
        var place = await session.LockPlaceAsync(changed.PlaceId, cancellation);
        if (place is null)
            return;

        foreach (var photo in place.AllPhotos.Where(photo => photo.Stored is not null))
        {
            var isHidden = place.IsHidden || !place.Photos.Contains(photo);
            await store.SetHiddenAsync(photo.Stored!, isHidden, cancellation);
        }
    }
}
