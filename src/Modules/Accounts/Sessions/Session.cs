namespace Unpopular.Accounts.Sessions;

public enum SessionKind
{
    Device,
    Token,
}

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
    /// <summary>A device stays signed in for so long after its last use.</summary>
    public static readonly TimeSpan DeviceIdleTime = TimeSpan.FromDays(30);

    public required DateTimeOffset ExpiresAt { get; init; }

    public required DateTimeOffset LastUsedAt { get; init; }

    public required string Address { get; init; }

    /// <summary>In a row, when asked for it before a change.</summary>
    public int WrongPasswords { get; init; }
}

/// <summary>What a sign-in is to give.</summary>
internal sealed record SessionWish(SessionKind Kind, string Name, TimeSpan Lifetime)
{
    public const int DefaultDays = 30;
    public const int MostDays = 365;

    public static SessionWish Device(HttpRequest request) =>
        new(SessionKind.Device, DeviceName.Of(request.Headers.UserAgent.ToString()), Session.DeviceIdleTime);

    public static Result<SessionWish> Token(string? name, int? days)
    {
        var tidy = UserText.Tidy(name) is { Length: > 0 } given ? given : "API";
        var refusal = Refusal.Of(
            UserText.CheckLine("name", tidy, 1, 60),
            days is < 1 or > MostDays
                ? new("expiresInDays", T($"Трябва да е от 1 до {MostDays}.", $"Must be from 1 to {MostDays}."))
                : null
        );
        return refusal is null
            ? new SessionWish(SessionKind.Token, tidy, TimeSpan.FromDays(days ?? DefaultDays))
            : refusal;
    }
}

/// <param name="Token">Shown this once.</param>
internal sealed record NewToken(string Token, Guid Id, string Name, DateTime ExpiresAt);
