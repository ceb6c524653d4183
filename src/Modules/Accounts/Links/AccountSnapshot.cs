namespace Unpopular.Accounts.Links;

/// <summary>How an account could be entered just before a change, so that the change can be taken back.</summary>
/// <param name="SignedInAt">When the session that made the change began.</param>
/// <param name="AuthenticatorHash">It is null while two-step sign-in is off.</param>
public sealed record AccountSnapshot(
    DateTimeOffset At,
    DateTimeOffset SignedInAt,
    string Email,
    IReadOnlyList<string> PasskeyIds,
    string? OpenIdKey,
    string? AuthenticatorHash,
    IReadOnlyList<string> RecoveryCodeHashes
)
{
    internal static string? AuthenticatorHashOf(Account account) =>
        account.HasTwoStep ? Secrets.Hash(account.AuthenticatorKey) : null;

    /// <summary>Tells whether the account's second step is another than it was then.</summary>
    internal bool LacksSecondStepOf(Account account) =>
        account.HasTwoStep && AuthenticatorHashOf(account) != AuthenticatorHash;
}
