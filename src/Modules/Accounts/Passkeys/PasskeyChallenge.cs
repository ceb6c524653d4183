namespace Unpopular.Accounts.Passkeys;

/// <summary>A challenge stays on the server and is used once, so that a recorded answer cannot be replayed.</summary>
/// <param name="AccountId">Who is adding a passkey. It is null for a sign-in.</param>
/// <param name="State">What Identity needs to check the device's answer.</param>
public sealed record PasskeyChallenge(Guid Id, Guid? AccountId, string? State, DateTimeOffset ExpiresAt);
