using Marten.Patching;
using Unpopular.Accounts.Sessions;

namespace Unpopular.Accounts.Passwords;

/// <summary>
/// Asks someone who is signed in for their password again. Wrong passwords count against the session and not the
/// account: a stolen device gets few guesses, and a stranger who locks sign-in cannot stop the owner's changes.
/// </summary>
internal sealed class PasswordConfirmation(
    IDocumentSession session,
    PasswordHashing hashing,
    SessionKeeper sessions,
    Caller caller
)
{
    private static Refusal SessionEnded =>
        Refusal.Unauthorized(
            T(
                "Сесията е прекратена след твърде много грешни пароли. Влезте отново.",
                "The session was ended after too many wrong passwords. Sign in again."
            )
        );

    /// <summary>Gives the caller's account, locked for a change, when the password is right.</summary>
    public async Task<Result<Account>> ConfirmAsync(string? password, CancellationToken cancellation)
    {
        if (string.IsNullOrEmpty(password))
            return Refusal.Invalid("password", T("Напишете паролата си.", "Enter your password."));

        // Hashing is slow, so it is done before the lock is taken.
        var beforeLock = await session.LoadOwnAccountAsync(caller, cancellation);
        var provenHash = await hashing.VerifyAsync(beforeLock, password, cancellation);

        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        // Guesses that held the lock before this one may have ended the session.
        var current = await session.LoadAsync<Session>(sessions.Current!.Id, cancellation);
        if (current is null)
            return SessionEnded;

        var account = locked.Value;
        var hasPasswordChanged = account.PasswordHash != beforeLock.PasswordHash;
        if (provenHash is null || hasPasswordChanged)
        {
            await RecordWrongPasswordAsync(current);
            return Refusal.Invalid("password", T("Паролата е грешна.", "The password is wrong."));
        }

        SetWrongPasswords(current, 0);
        return account;
    }

    private async Task RecordWrongPasswordAsync(Session current)
    {
        var failures = current.WrongPasswords + 1;
        if (failures > Lockout.MostFailures)
            session.Delete(current);
        else
            SetWrongPasswords(current, failures);

        // This cannot be cancelled, or hanging up would make a guess free.
        await session.SaveChangesAsync(CancellationToken.None);
    }

    private void SetWrongPasswords(Session current, int count) =>
        session.Patch<Session>(current.Id).Set(stored => stored.WrongPasswords, count);
}
