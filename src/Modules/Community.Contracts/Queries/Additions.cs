using Unpopular.SharedKernel.Results;

namespace Unpopular.Community.Contracts;

/// <summary>It answers <see cref="CountAdditions"/>.</summary>
/// <param name="Shared">These go with the places.</param>
/// <param name="Kept">These stay with the members who made them.</param>
public sealed record Additions(IReadOnlyList<Amount> Shared, IReadOnlyList<Amount> Kept);
