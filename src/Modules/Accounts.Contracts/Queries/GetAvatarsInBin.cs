using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>Asks for the profiles whose pictures were removed last. The answer is <see cref="FoundInBin"/>.</summary>
public sealed record GetAvatarsInBin(int Most);
