using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;

namespace Unpopular.Accounts.ResetPassword;

/// <summary>Shows the holder of a mailed link the ways into their account. It does not use the link up.</summary>
internal sealed class DescribeRecoveryHandler(IQuerySession session, MailedLinks links, WaysIn waysIn)
{
    public async Task<Result<Recovery>> HandleAsync(string? token, CancellationToken cancellation)
    {
        var link = await links.FindAsync(LinkPurpose.ResetPassword, token, cancellation)
            ?? await links.FindAsync(LinkPurpose.TakeBack, token, cancellation);
        if (link is null || await session.LoadAsync<Account>(link.AccountId, cancellation) is not { } account)
            return MailedLinks.Dead;

        var ways = await waysIn.ListAsync(account, cancellation);
        if (link.Purpose == LinkPurpose.ResetPassword)
            return new Recovery(account.Username, account.Email, ways, Going: [], EndsTwoStep: false);

        var before = await links.StateToReturnToAsync(link, cancellation);
        var added = ways.FindAll(way => way.IsNewSince(before, account));
        return new Recovery(
            account.Username,
            before.Email,
            [.. ways.Except(added)],
            added,
            before.LacksSecondStepOf(account)
        );
    }
}
