namespace Unpopular.Accounts.Sessions;

/// <summary>The record behind a browser's cookie or an API token. Deleting it ends that access at once.</summary>
public sealed record Session(
    Guid Id,
    Guid AccountId,
    SessionKind Kind,
    string SecretHash,
    string Name,
    DateTimeOffset CreatedAt
)
{
    /// <summary>A device stays signed in for this long after its last use.</summary>
    public static readonly TimeSpan DeviceIdleTime = TimeSpan.FromDays(30);

    public required DateTimeOffset ExpiresAt { get; init; }

    public required DateTimeOffset LastUsedAt { get; init; }

    /// <summary>The IP address from which the session was last used.</summary>
    public required string Address { get; init; }

    /// <summary>How many times in a row this session gave a wrong password to confirm a change.</summary>
    public int WrongPasswords { get; init; }
}
