namespace Unpopular.Places.Contracts;

/// <summary>Asks which of these places the public may see. The answer is a <see cref="PublicPlaceIds"/>.</summary>
public sealed record GetPublicPlaceIds(IReadOnlyList<long> Ids);
