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
        var standing = await session.LockPlaceAsync(changed.PlaceId, cancellation);
        var binned = standing is null ? await session.LockBinnedPlaceAsync(changed.PlaceId, cancellation) : null;
        if ((standing ?? binned?.Place) is not { } place)
            return;

        var shown = standing is { IsHidden: false } ? standing.Photos : [];
        var deleted = await session.BinnedPhotosOfAsync(place.Id, cancellation);
        var all = place.AllPhotos.Concat(deleted.Select(inBin => inBin.Photo));
        foreach (var photo in all.Where(photo => photo.Stored is not null))
            await store.SetHiddenAsync(photo.Stored!, isHidden: !shown.Contains(photo), cancellation);
    }
}
