using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>
/// Asks how many members are unverified, locked out, or admins. The answer is <see cref="FoundGauges"/>.
/// </summary>
public sealed record GetMemberGauges;
