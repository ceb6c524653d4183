namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>How a suggestion is accepted. Both values are needed only when it has conflicts.</summary>
/// <param name="Version">The version of the place at which the conflicts were seen.</param>
internal sealed record Acceptance(Resolution? Conflicts, int? Version);
