namespace Unpopular.Places.Catalog;

/// <summary>This module's copy of a member's name.</summary>
/// <param name="Name">
/// It is null once the account is deleted. The record then stays, so that a late event cannot bring the name back.
/// </param>
/// <param name="NamedAt">The time of the last rename that was applied. An earlier one is ignored.</param>
public sealed record Contributor(Guid Id, string? Name, DateTimeOffset NamedAt);
