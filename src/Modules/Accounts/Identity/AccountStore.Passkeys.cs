using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passkeys;

namespace Unpopular.Accounts.Identity;

internal sealed partial class AccountStore : IUserPasskeyStore<Account>
{
    public Task AddOrUpdatePasskeyAsync(Account user, UserPasskeyInfo passkey, CancellationToken cancellationToken)
    {
        session.Store(new Passkey(Passkey.IdOf(passkey.CredentialId), user.Id, passkey));
        return Task.CompletedTask;
    }

    public async Task<IList<UserPasskeyInfo>> GetPasskeysAsync(Account user, CancellationToken cancellationToken)
    {
        var passkeys = await session
            .Query<Passkey>()
            .Where(passkey => passkey.AccountId == user.Id)
            .ToListAsync(cancellationToken);
        return [.. passkeys.Select(passkey => passkey.Info)];
    }

    public async Task<Account?> FindByPasskeyIdAsync(byte[] credentialId, CancellationToken cancellationToken)
    {
        var passkey = await LoadPasskeyAsync(credentialId, cancellationToken);
        if (passkey is null)
            return null;

        return await session.LoadAsync<Account>(passkey.AccountId, cancellationToken);
    }

    public async Task<UserPasskeyInfo?> FindPasskeyAsync(
        Account user,
        byte[] credentialId,
        CancellationToken cancellationToken
    )
    {
        var passkey = await LoadPasskeyAsync(credentialId, cancellationToken);
        if (passkey is null || passkey.AccountId != user.Id)
            return null;

        return passkey.Info;
    }

    public async Task RemovePasskeyAsync(Account user, byte[] credentialId, CancellationToken cancellationToken)
    {
        var passkey = await LoadPasskeyAsync(credentialId, cancellationToken);
        if (passkey is not null && passkey.AccountId == user.Id)
            session.Delete(passkey);
    }

    private Task<Passkey?> LoadPasskeyAsync(byte[] credentialId, CancellationToken cancellation) =>
        session.LoadAsync<Passkey>(Passkey.IdOf(credentialId), cancellation);
}
