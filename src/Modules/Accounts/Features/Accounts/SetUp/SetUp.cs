using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.SignUp;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SetUp;

/// <param name="Token">From the link that the server prints while there is no admin.</param>
internal sealed record FirstAdmin(string? Token, string? Username, string? Email, string? Password);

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
        if (await links.FindAsync(LinkPurpose.SetUp, form.Token, cancellation) is not { } link)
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

        // Asked only now, under the lock that adding takes, so that two requests cannot both be first.
        if (await HasAdminAsync(session, cancellation))
            return MailedLinks.Dead;
        session.Delete(link);
        return await session.CommitAsync(sessions.Start(added.Value, wish), cancellation);
    }
}

[CredentialAttempt]
internal sealed class SetUpEndpoint(SetUpHandler handler)
    : ApiEndpoint<FirstAdmin, NewToken>(
        new(
            Http.POST,
            "/auth/set-up",
            OpenTo.Anyone,
            new(
                new(
                    "Създава първия администратор и дава токен за него.",
                    "Creates the first admin, and gives a token for them."
                )
            )
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<NewToken>> RunAsync(FirstAdmin request, CancellationToken cancellation) =>
        SessionWish.Token(name: null, days: null).ThenAsync(wish => handler.HandleAsync(request, wish, cancellation));
}
