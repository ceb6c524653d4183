using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Passkeys;

internal sealed class PasskeyChallenges(IDocumentSession session, TimeProvider clock)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(10);

    /// <summary>Commits a new challenge, and gives what the browser needs to ask the device.</summary>
    public async Task<PasskeyPrompt> IssueAsync(
        Guid? accountId,
        string? state,
        string optionsJson,
        CancellationToken cancellation
    )
    {
        var challenge = new PasskeyChallenge(Guid.NewGuid(), accountId, state, clock.GetUtcNow() + Lifetime);
        session.Store(challenge);
        await session.SaveChangesAsync(cancellation);

        return new PasskeyPrompt(challenge.Id, JsonElement.Parse(optionsJson));
    }

    /// <summary>
    /// Gives the challenge's state, and uses the challenge up if the transaction is committed. It gives null for one
    /// that is unknown, expired or someone else's.
    /// </summary>
    public async Task<string?> RedeemAsync(Guid id, Guid? accountId, CancellationToken cancellation)
    {
        await session.LockAsync($"accounts.challenge.{id}", cancellation);
        var challenge = await session.LoadAsync<PasskeyChallenge>(id, cancellation);
        if (challenge is null || challenge.AccountId != accountId || challenge.ExpiresAt <= clock.GetUtcNow())
            return null;

        session.Delete(challenge);
        return challenge.State;
    }
}
