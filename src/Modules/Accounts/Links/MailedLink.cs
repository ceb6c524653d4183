namespace Unpopular.Accounts.Links;

/// <param name="Id">The hash of the link's token.</param>
/// <param name="Detail">What was asked for: the new address, or what becomes of the person's content.</param>
public sealed record MailedLink(
    string Id,
    LinkPurpose Purpose,
    Guid AccountId,
    DateTimeOffset ExpiresAt,
    string? Detail
)
{
    /// <summary>What a link that takes the account back returns to.</summary>
    public AccountSnapshot? Before { get; init; }

    /// <summary>
    /// When the session that asked for a new address began. The link may be opened without that session.
    /// </summary>
    public DateTimeOffset? SignedInAt { get; init; }
}
