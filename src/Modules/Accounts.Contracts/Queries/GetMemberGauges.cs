using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>The answer is <see cref="FoundGauges"/>.</summary>
public sealed record GetMemberGauges;
