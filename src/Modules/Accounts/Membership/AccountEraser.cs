using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Photos;
using Wolverine.Marten;

namespace Unpopular.Accounts.Membership;

internal sealed class AccountEraser(IDocumentSession session, UserManager<Account> users, IMartenOutbox outbox)
{
    /// <summary>
    /// Queues the deletion of a locked account, for the caller to commit. The event goes in the same transaction, so
    /// the other modules' part of the deletion cannot be lost halfway.
    /// </summary>
    public async Task EraseAsync(Account account, bool keepsContent, CancellationToken cancellation)
    {
        await users.DeleteAsync(account);
        if (account.Avatar is { } avatar)
            await outbox.PublishAsync(new DeletePhoto(avatar));

        foreach (var binned in await session.BinnedAvatarsOfAsync(account.Id, cancellation))
            await session.EraseAsync(binned, outbox);

        await outbox.PublishAsync(new AccountDeleted(account.Id, keepsContent));
    }
}
