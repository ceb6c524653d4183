using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.Accounts.Identity;

/// <summary>A picture went into the bin or out of it. It does not say which, so the order does not matter.</summary>
public sealed record AvatarMoved(Guid AccountId);

public static class AvatarMovedHandler
{
    public static void Configure(HandlerChain chain) => chain.OnAnyException().ScheduleRetry(Retries.Patient);

    /// <summary>Moves each picture's files to their public or their hidden address.</summary>
    public static async Task Handle(
        AvatarMoved moved,
        IDocumentSession session,
        IPhotoStore store,
        CancellationToken cancellation
    )
    {
        var account = await session.LockAccountAsync(moved.AccountId, cancellation);
        if (account?.Avatar is { } shown)
            await store.SetHiddenAsync(shown, isHidden: false, cancellation);

        foreach (var binned in await session.BinnedAvatarsOfAsync(moved.AccountId, cancellation))
            await store.SetHiddenAsync(binned.Picture, isHidden: true, cancellation);
    }
}
