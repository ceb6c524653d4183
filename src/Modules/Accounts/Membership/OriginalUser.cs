namespace Unpopular.Accounts.Membership;

/// <summary>
/// Remembers which account a user of the original site became. It outlives the account, so that a second import brings
/// no deleted member back.
/// </summary>
public sealed record OriginalUser(long Id, Guid AccountId);
