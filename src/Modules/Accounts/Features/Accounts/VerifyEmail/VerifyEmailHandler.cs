using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class VerifyEmailHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    MailedLinks links,
    Caller caller
)
{
    public async Task<Result<Done>> VerifyAsync(string? token, CancellationToken cancellation)
    {
        var redeemed = await links.RedeemAsync(LinkPurpose.Verify, token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        var account = redeemed.Value.Account;
        account.IsVerified = true;
        session.Store(account);
        return await session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> ResendAsync(CancellationToken cancellation)
    {
        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        if (account.IsVerified)
            return Refusal.Conflict(T("Адресът вече е потвърден.", "The address is verified already."));
        if (links.CheckCooldown(LinkPurpose.Verify, account) is { } tooSoon)
            return tooSoon;

        await outbox.PublishAsync(links.IssueVerificationMail(account));
        return await session.CommitAsync(cancellation);
    }
}
