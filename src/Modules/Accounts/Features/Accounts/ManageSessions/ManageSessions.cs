using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ManageSessions;

/// <param name="Address">Where it was last used from.</param>
/// <param name="LastUsedAt">To within ten minutes.</param>
internal sealed record SessionJson(
    Guid Id,
    SessionKind Kind,
    string Name,
    string Address,
    DateTime CreatedAt,
    DateTime LastUsedAt,
    DateTime ExpiresAt,
    bool IsCurrent
);

internal sealed record SessionList(IReadOnlyList<SessionJson> Items);

internal sealed class ManageSessionsHandler(
    IDocumentSession session,
    SessionKeeper sessions,
    PasswordConfirmation confirmation,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<SessionList> ListAsync(Guid memberId, CancellationToken cancellation) =>
        new([
            .. (await session.Query<Session>().Where(own => own.AccountId == memberId).ToListAsync(cancellation))
                .Where(own => own.ExpiresAt > clock.GetUtcNow())
                .Select(own => new SessionJson(
                    own.Id,
                    own.Kind,
                    own.Name,
                    own.Address,
                    own.CreatedAt.UtcDateTime,
                    own.LastUsedAt.UtcDateTime,
                    own.ExpiresAt.UtcDateTime,
                    own.Id == sessions.Current?.Id
                ))
                .OrderByDescending(own => own.IsCurrent)
                .ThenByDescending(own => own.LastUsedAt),
        ]);

    public async Task<Result<Done>> EndAsync(string? id, CancellationToken cancellation)
    {
        if (
            !Guid.TryParse(id, out var key)
            || await session.LoadAsync<Session>(key, cancellation) is not { } found
            || found.AccountId != caller.SignedIn.Id
        )
            return Refusal.NotFound(T("Нямате такова устройство или токен.", "You have no such device or token."));
        session.Delete(found);
        return await session.CommitAsync(cancellation);
    }

    public Task<Result<Done>> EndCurrentAsync(CancellationToken cancellation) =>
        EndAsync(sessions.Current?.Id.ToString(), cancellation);

    public async Task<Result<Done>> EndOthersAsync(CancellationToken cancellation)
    {
        sessions.EndAll(caller.SignedIn.Id, keepsCurrent: true);
        return await session.CommitAsync(cancellation);
    }

    public Task<Result<NewToken>> CreateTokenAsync(
        string? name,
        int? expiresInDays,
        string? password,
        CancellationToken cancellation
    ) =>
        SessionWish
            .Token(name, expiresInDays)
            .ThenAsync(async wish =>
                await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync(account =>
                    session.CommitAsync(sessions.Start(account, wish), cancellation)
                )
            );
}
