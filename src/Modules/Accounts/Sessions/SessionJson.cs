namespace Unpopular.Accounts.Sessions;

/// <param name="Address">Where it was last used from.</param>
/// <param name="LastUsedAt">To within ten minutes.</param>
internal sealed record SessionJson(
    Guid Id,
    SessionKind Kind,
    string Name,
    string Address,
    DateTime CreatedAt,
    DateTime LastUsedAt,
    DateTime ExpiresAt,
    bool IsCurrent
);
