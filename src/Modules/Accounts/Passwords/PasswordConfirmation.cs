using Marten.Patching;
using Unpopular.Accounts.Sessions;

namespace Unpopular.Accounts.Passwords;

/// <summary>The password of someone who is signed in, asked again before a change that could cost them the account.</summary>
internal sealed record OwnPassword(string? Password);

/// <summary>
/// Wrong passwords count against the session and not the account: a stolen device gets few guesses, and a stranger who
/// locks sign-in cannot stop the owner from changing anything.
/// </summary>
internal sealed class PasswordConfirmation(
    IDocumentSession session,
    PasswordHashing hashing,
    SessionKeeper sessions,
    Caller caller
)
{
    /// <summary>Gives the account, locked for a change.</summary>
    public async Task<Result<Account>> ConfirmAsync(string? password, CancellationToken cancellation)
    {
        if (string.IsNullOrEmpty(password))
            return Refusal.Invalid("password", T("Напишете паролата си.", "Enter your password."));

        var before = await session.LoadOwnAccountAsync(caller, cancellation);
        var isRight = await hashing.VerifyAsync(before, password, cancellation) is not null;
        return await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync<Account>(async account =>
        {
            var ended = Refusal.Unauthorized(
                T(
                    "Сесията е прекратена след твърде много грешни пароли. Влезте отново.",
                    "The session was ended after too many wrong passwords. Sign in again."
                )
            );
            if (await session.LoadAsync<Session>(sessions.Current!.Id, cancellation) is not { } current)
                return ended;

            var failures = isRight && account.PasswordHash == before.PasswordHash ? 0 : current.WrongPasswords + 1;
            if (failures > Lockout.MostFailures)
                session.Delete(current);
            else
                session.Patch<Session>(current.Id).Set(own => own.WrongPasswords, failures);
            if (failures == 0)
                return account;

            // Not cancellable: hanging up must not make a guess free.
            await session.SaveChangesAsync(CancellationToken.None);
            return Refusal.Invalid("password", T("Паролата е грешна.", "The password is wrong."));
        });
    }
}
