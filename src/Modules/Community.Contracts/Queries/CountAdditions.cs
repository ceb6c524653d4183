namespace Unpopular.Community.Contracts;

/// <summary>Asks what members have added to some places. The answer is <see cref="Additions"/>.</summary>
/// <param name="OwnerId">What this member added is left out.</param>
public sealed record CountAdditions(IReadOnlyList<long> PlaceIds, Guid? OwnerId);
