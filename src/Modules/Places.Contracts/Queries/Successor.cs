namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetSuccessor"/>.</summary>
/// <param name="Id">It is null when that place too is gone for good.</param>
public sealed record Successor(long? Id, Guid? OwnerId);
