using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;

namespace Unpopular.Accounts.Identity;

/// <summary>
/// Stores accounts in Marten for ASP.NET Core Identity. It queues changes and commits none, so that a handler saves
/// them in one transaction with its mail and events.
/// </summary>
internal sealed partial class AccountStore(IDocumentSession session) : IUserEmailStore<Account>
{
    public Task<IdentityResult> CreateAsync(Account user, CancellationToken cancellationToken) =>
        UpdateAsync(user, cancellationToken);

    public Task<IdentityResult> UpdateAsync(Account user, CancellationToken cancellationToken)
    {
        session.Store(user);
        return Task.FromResult(IdentityResult.Success);
    }

    public Task<IdentityResult> DeleteAsync(Account user, CancellationToken cancellationToken)
    {
        session.Delete(user);
        session.DeleteWhere<Session>(stored => stored.AccountId == user.Id);
        session.DeleteWhere<Passkey>(passkey => passkey.AccountId == user.Id);
        session.DeleteWhere<MailedLink>(link => link.AccountId == user.Id);
        session.DeleteWhere<KeptForm>(form => form.MemberId == user.Id);
        session.DeleteWhere<FailedSignIn>(failure => failure.AccountId == user.Id);
        return Task.FromResult(IdentityResult.Success);
    }

    public async Task<Account?> FindByIdAsync(string userId, CancellationToken cancellationToken)
    {
        if (!Guid.TryParse(userId, out var id))
            return null;

        return await session.LoadAsync<Account>(id, cancellationToken);
    }

    public Task<Account?> FindByNameAsync(string normalizedUserName, CancellationToken cancellationToken) =>
        session
            .Query<Account>()
            .FirstOrDefaultAsync(account => account.NameKey == normalizedUserName, cancellationToken);

    public Task<Account?> FindByEmailAsync(string normalizedEmail, CancellationToken cancellationToken) =>
        session.Query<Account>().FirstOrDefaultAsync(account => account.EmailKey == normalizedEmail, cancellationToken);

    public Task<string> GetUserIdAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.Id.ToString());

    public Task<string?> GetUserNameAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.Username);

    public Task SetUserNameAsync(Account user, string? userName, CancellationToken cancellationToken)
    {
        user.Username = userName!;
        return Task.CompletedTask;
    }

    public Task<string?> GetNormalizedUserNameAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.NameKey);

    public Task SetNormalizedUserNameAsync(Account user, string? normalizedName, CancellationToken cancellationToken)
    {
        user.NameKey = normalizedName!;
        return Task.CompletedTask;
    }

    public Task<string?> GetEmailAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.Email);

    public Task SetEmailAsync(Account user, string? email, CancellationToken cancellationToken)
    {
        user.Email = email!;
        return Task.CompletedTask;
    }

    public Task<string?> GetNormalizedEmailAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult<string?>(user.EmailKey);

    public Task SetNormalizedEmailAsync(Account user, string? normalizedEmail, CancellationToken cancellationToken)
    {
        user.EmailKey = normalizedEmail!;
        return Task.CompletedTask;
    }

    public Task<bool> GetEmailConfirmedAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.IsVerified);

    public Task SetEmailConfirmedAsync(Account user, bool confirmed, CancellationToken cancellationToken)
    {
        user.IsVerified = confirmed;
        return Task.CompletedTask;
    }

    public void Dispose() { }
}
