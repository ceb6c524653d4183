using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SignIn;

/// <summary>Opens password sign-in again, with the link that was mailed when it was locked.</summary>
internal sealed class UnlockHandler(IDocumentSession session, MailedLinks links, Lockout lockout)
{
    public async Task<Result<Done>> HandleAsync(string? token, CancellationToken cancellation)
    {
        var redeemed = await links.RedeemAsync(LinkPurpose.Unlock, token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        lockout.Clear(redeemed.Value.Account);
        return await session.CommitAsync(cancellation);
    }
}
