using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class ManageSessionsHandler(
    IDocumentSession documents,
    SessionKeeper sessions,
    PasswordConfirmation confirmation,
    Caller caller
)
{
    private static Refusal Missing =>
        Refusal.NotFound(T("Нямате такова устройство или токен.", "You have no such device or token."));

    public Task<SessionList> ListAsync(CancellationToken cancellation) =>
        sessions.ListAsync(caller.SignedIn.Id, cancellation);

    public async Task<Result<Done>> EndAsync(string? id, CancellationToken cancellation)
    {
        if (!Guid.TryParse(id, out var sessionId))
            return Missing;

        var found = await documents.LoadAsync<Session>(sessionId, cancellation);
        if (found is null || found.AccountId != caller.SignedIn.Id)
            return Missing;

        documents.Delete(found);
        return await documents.CommitAsync(cancellation);
    }

    public Task<Result<Done>> EndCurrentAsync(CancellationToken cancellation) =>
        EndAsync(sessions.Current?.Id.ToString(), cancellation);

    public async Task<Result<Done>> EndOthersAsync(CancellationToken cancellation)
    {
        sessions.EndAll(caller.SignedIn.Id, keepsCurrent: true);
        return await documents.CommitAsync(cancellation);
    }

    public async Task<Result<NewToken>> CreateTokenAsync(
        string? name,
        int? expiresInDays,
        string? password,
        CancellationToken cancellation
    )
    {
        var wish = SessionWish.Token(name, expiresInDays);
        if (wish.IsRefused)
            return wish.Refusal;

        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var started = sessions.Start(confirmed.Value, wish.Value);
        return await documents.CommitAsync(started, cancellation);
    }
}
