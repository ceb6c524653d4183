using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.UsePasskeys;

/// <summary>Kept on the server and used once, so that a recorded answer cannot be played again.</summary>
/// <param name="AccountId">Who is adding a passkey; null for a sign-in.</param>
public sealed record PasskeyChallenge(Guid Id, Guid? AccountId, string? State, DateTimeOffset ExpiresAt);

/// <param name="Challenge">To send back with the credential.</param>
/// <param name="Options">WebAuthn's options, as JSON.</param>
internal sealed record PasskeyPrompt(Guid Challenge, JsonElement Options);

internal static class PasskeyChallenges
{
    public static async Task<PasskeyPrompt> IssueChallengeAsync(
        this IDocumentSession session,
        Guid? accountId,
        string? state,
        string options,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        var challenge = new PasskeyChallenge(Guid.NewGuid(), accountId, state, clock.GetUtcNow().AddMinutes(10));
        session.Store(challenge);
        await session.SaveChangesAsync(cancellation);
        return new(challenge.Id, JsonElement.Parse(options));
    }

    /// <summary>Gives its state, and uses it up if the transaction is committed.</summary>
    public static async Task<string?> RedeemChallengeAsync(
        this IDocumentSession session,
        Guid id,
        Guid? accountId,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"accounts.challenge.{id}", cancellation);
        if (
            await session.LoadAsync<PasskeyChallenge>(id, cancellation) is not { } found
            || found.AccountId != accountId
            || found.ExpiresAt <= clock.GetUtcNow()
        )
            return null;
        session.Delete(found);
        return found.State;
    }
}
