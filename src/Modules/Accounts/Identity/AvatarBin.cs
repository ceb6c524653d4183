using Unpopular.SharedKernel.Photos;
using Wolverine;

namespace Unpopular.Accounts.Identity;

/// <summary>Keeps the pictures that moderators remove from profiles. Change it with the account locked.</summary>
internal static class AvatarBin
{
    /// <summary>The one that was removed last comes first.</summary>
    public static async Task<List<BinnedAvatar>> BinnedAvatarsOfAsync(
        this IQuerySession session,
        Guid accountId,
        CancellationToken cancellation
    )
    {
        var all = await session
            .Query<BinnedAvatar>()
            .Where(one => one.AccountId == accountId)
            .ToListAsync(cancellation);
        return [.. all.OrderByDescending(one => one.Deletion.At)];
    }

    public static async Task EraseAsync(this IDocumentSession session, BinnedAvatar binned, IMessageBus outbox)
    {
        session.Delete(binned);
        await outbox.PublishAsync(new DeletePhoto(binned.Picture));
    }
}
