using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.UsePasskeys;

/// <summary>A passkey proves the device and its owner at once, so it needs no second step and ignores the password's lock.</summary>
internal sealed class PasskeySignInHandler(
    IDocumentSession session,
    IPasskeyHandler<Account> webAuthn,
    UserManager<Account> users,
    SessionKeeper sessions,
    Lockout lockout,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<Result<PasskeyPrompt>> PromptAsync(CancellationToken cancellation)
    {
        var options = await webAuthn.MakeRequestOptionsAsync(user: null, caller.Request);
        return await session.IssueChallengeAsync(
            accountId: null,
            options.AssertionState,
            options.RequestOptionsJson,
            clock,
            cancellation
        );
    }

    public async Task<Result<NewToken>> SignInAsync(
        Guid challenge,
        string? credential,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        var refusal = Refusal.Unauthorized(
            T(
                "Този ключ за достъп не беше приет. Опитайте пак или влезте с парола.",
                "This passkey was not accepted. Try again, or sign in with your password."
            )
        );
        if (
            credential is null
            || await session.RedeemChallengeAsync(challenge, accountId: null, clock, cancellation) is not { } state
        )
            return refusal;

        var proof = await webAuthn.PerformAssertionAsync(
            new()
            {
                HttpContext = caller.Request,
                CredentialJson = credential,
                AssertionState = state,
            }
        );
        if (
            !proof.Succeeded
            || await session.LockAccountAsync(proof.User.Id, cancellation) is not { } account
            || await users.GetPasskeyAsync(account, proof.Passkey.CredentialId) is null
        )
        {
            return refusal;
        }

        lockout.Clear(account);
        // Its counter has risen.
        await users.AddOrUpdatePasskeyAsync(account, proof.Passkey);
        return await session.CommitAsync(sessions.Start(account, wish), cancellation);
    }
}
