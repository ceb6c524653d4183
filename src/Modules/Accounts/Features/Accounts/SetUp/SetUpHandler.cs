using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SetUp;

/// <summary>Creates the site's first admin, and signs them in.</summary>
internal sealed class SetUpHandler(
    IDocumentSession session,
    NewAccounts accounts,
    MailedLinks links,
    SessionKeeper sessions
)
{
    public static Task<bool> HasAdminAsync(IQuerySession session, CancellationToken cancellation) =>
        session.Query<Account>().AnyAsync(account => account.Role == Role.Admin, cancellation);

    public async Task<Result<NewToken>> HandleAsync(FirstAdmin form, SessionWish wish, CancellationToken cancellation)
    {
        var link = await links.FindAsync(LinkPurpose.SetUp, form.Token, cancellation);
        if (link is null)
            return MailedLinks.Dead;

        var added = await accounts.AddAsync(
            form.Username,
            form.Email,
            form.Password,
            Role.Admin,
            isVerified: true,
            cancellation
        );
        if (added.IsRefused)
            return added.Refusal;

        // This is asked only now, under the lock that adding takes, so that two requests cannot both be first.
        if (await HasAdminAsync(session, cancellation))
            return MailedLinks.Dead;

        session.Delete(link);
        var started = sessions.Start(added.Value, wish);
        return await session.CommitAsync(started, cancellation);
    }
}
