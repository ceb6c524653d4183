namespace Unpopular.Places.Contracts;

/// <summary>Asks for the totals of a member's places. The answer is <see cref="OwnerTotals"/>.</summary>
public sealed record GetOwnerTotals(Guid OwnerId);
