using Unpopular.Accounts.Contracts;
using Wolverine;

namespace Unpopular.Accounts.Integration;

/// <summary>Mails another module's letter to a member, unless the member is gone or the address is unverified.</summary>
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
