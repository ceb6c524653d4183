using Unpopular.Accounts.Contracts;
using Wolverine;

namespace Unpopular.Accounts;

public static class MailMemberHandler
{
    public static async Task<OutgoingMessages> Handle(
        MailMember mail,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Account>(mail.MemberId, cancellation) is { IsVerified: true } account
            ? [account.Mail(mail.Letter)]
            : [];
}
