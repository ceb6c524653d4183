using System.Buffers.Text;
using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Identity;

/// <param name="Id">The credential's id, in base64url.</param>
public sealed record Passkey(string Id, Guid AccountId, UserPasskeyInfo Info);

internal sealed partial class AccountStore : IUserPasskeyStore<Account>
{
    public Task AddOrUpdatePasskeyAsync(Account user, UserPasskeyInfo passkey, CancellationToken cancellationToken)
    {
        session.Store(new Passkey(Base64Url.EncodeToString(passkey.CredentialId), user.Id, passkey));
        return Task.CompletedTask;
    }

    public async Task<IList<UserPasskeyInfo>> GetPasskeysAsync(Account user, CancellationToken cancellationToken) =>
        [
            .. (
                await session
                    .Query<Passkey>()
                    .Where(passkey => passkey.AccountId == user.Id)
                    .ToListAsync(cancellationToken)
            ).Select(passkey => passkey.Info),
        ];

    public async Task<Account?> FindByPasskeyIdAsync(byte[] credentialId, CancellationToken cancellationToken) =>
        await LoadAsync(credentialId, cancellationToken) is { } passkey
            ? await session.LoadAsync<Account>(passkey.AccountId, cancellationToken)
            : null;

    public async Task<UserPasskeyInfo?> FindPasskeyAsync(
        Account user,
        byte[] credentialId,
        CancellationToken cancellationToken
    ) =>
        await LoadAsync(credentialId, cancellationToken) is { } passkey && passkey.AccountId == user.Id
            ? passkey.Info
            : null;

    public async Task RemovePasskeyAsync(Account user, byte[] credentialId, CancellationToken cancellationToken)
    {
        if (await LoadAsync(credentialId, cancellationToken) is { } passkey && passkey.AccountId == user.Id)
            session.Delete(passkey);
    }

    private Task<Passkey?> LoadAsync(byte[] credentialId, CancellationToken cancellation) =>
        session.LoadAsync<Passkey>(Base64Url.EncodeToString(credentialId), cancellation);
}
