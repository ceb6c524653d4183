namespace Unpopular.Moderation.Alerts;

/// <summary>One kind of thing that waits for an admin.</summary>
/// <param name="Mark">It rises when something new has come, and is 0 when nothing waits.</param>
/// <param name="Path">The page where it is dealt with, if there is one.</param>
internal sealed record Concern(string Name, long Mark, Phrase Line, string? Path);
