namespace Unpopular.Places.Contracts;

/// <param name="Ids">They are in no order.</param>
public sealed record PublicPlaceIds(IReadOnlyList<long> Ids);
