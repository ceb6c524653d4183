using Unpopular.Accounts.Contracts;
using Wolverine;

namespace Unpopular.Accounts.Integration;

/// <summary>Mails another module's letter to a member, unless they are gone or their address is unverified.</summary>
public static class MailMemberHandler
{
    public static async Task<OutgoingMessages> Handle(
        MailMember mail,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var account = await session.LoadAsync<Account>(mail.MemberId, cancellation);
        if (account is not { IsVerified: true })
            return [];

        return [account.Mail(mail.Letter)];
    }
}
