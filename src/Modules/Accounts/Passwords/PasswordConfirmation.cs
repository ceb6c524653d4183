namespace Unpopular.Accounts.Passwords;

/// <summary>The password of someone who is signed in, asked again before a change that could cost them the account.</summary>
internal sealed record OwnPassword(string? Password);

internal sealed class PasswordConfirmation(IDocumentSession session, PasswordHashing hashing, Lockout lockout, Caller caller)
{
    /// <summary>Gives the account, locked for a change. A wrong password counts as it does at sign-in, or a stolen device could guess on.</summary>
    public async Task<Result<Account>> ConfirmAsync(string? password, CancellationToken cancellation)
    {
        if (string.IsNullOrEmpty(password)) return Refusal.Invalid("password", T("Напишете паролата си.", "Enter your password."));

        var before = await session.LoadOwnAccountAsync(caller, cancellation);
        var isRight = await hashing.VerifyAsync(before, password, cancellation) is not null;
        return await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync<Account>(async account =>
        {
            if (lockout.IsLocked(account))
            {
                return Refusal.Forbidden(T(
                    "След твърде много грешни опити паролата е заключена до час. В пощата ви има връзка, която я отключва.",
                    "After too many wrong attempts, the password is locked for up to an hour. A link in your mail unlocks it."));
            }

            if (isRight && account.PasswordHash == before.PasswordHash) return account;
            await lockout.RecordFailureAsync(account);
            return Refusal.Invalid("password", T("Паролата е грешна.", "The password is wrong."));
        });
    }
}
