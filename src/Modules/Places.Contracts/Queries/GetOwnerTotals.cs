namespace Unpopular.Places.Contracts;

/// <summary>The answer is <see cref="OwnerTotals"/>.</summary>
public sealed record GetOwnerTotals(Guid OwnerId);
