using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SignIn;

/// <summary>
/// A passkey proves the device and its owner at once. So it needs no second step, and it works while password sign-in
/// is locked.
/// </summary>
internal sealed class PasskeySignInHandler(
    IDocumentSession session,
    IPasskeyHandler<Account> webAuthn,
    UserManager<Account> users,
    PasskeyChallenges challenges,
    SessionKeeper sessions,
    Lockout lockout,
    Caller caller
)
{
    private static Refusal NotAccepted =>
        Refusal.Unauthorized(
            T(
                "Този ключ за достъп не беше приет. Опитайте пак или влезте с парола.",
                "This passkey was not accepted. Try again, or sign in with your password."
            )
        );

    public async Task<Result<PasskeyPrompt>> PromptAsync(CancellationToken cancellation)
    {
        var options = await webAuthn.MakeRequestOptionsAsync(user: null, caller.Request);
        return await challenges.IssueAsync(
            accountId: null,
            options.AssertionState,
            options.RequestOptionsJson,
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
        var proof = await VerifyAsync(challenge, credential, cancellation);
        if (proof is null || !proof.Succeeded)
            return NotAccepted;

        var account = await session.LockAccountAsync(proof.User.Id, cancellation);
        if (account is null)
            return NotAccepted;

        // The passkey may have been removed while this request waited for the lock.
        if (await users.GetPasskeyAsync(account, proof.Passkey.CredentialId) is null)
            return NotAccepted;

        lockout.Clear(account);

        // The passkey is stored again, because its signature counter has risen.
        await users.AddOrUpdatePasskeyAsync(account, proof.Passkey);

        var started = sessions.Start(account, wish);
        return await session.CommitAsync(started, cancellation);
    }

    /// <summary>Gives null when there is no credential, or no live challenge for it to answer.</summary>
    private async Task<PasskeyAssertionResult<Account>?> VerifyAsync(
        Guid challenge,
        string? credential,
        CancellationToken cancellation
    )
    {
        if (credential is null)
            return null;

        var state = await challenges.RedeemAsync(challenge, accountId: null, cancellation);
        if (state is null)
            return null;

        var assertion = new PasskeyAssertionContext
        {
            HttpContext = caller.Request,
            CredentialJson = credential,
            AssertionState = state,
        };
        return await webAuthn.PerformAssertionAsync(assertion);
    }
}
