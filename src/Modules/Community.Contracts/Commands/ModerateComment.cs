using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Contracts;

/// <summary>Applies a measure to a comment or a reply. The answer is a <see cref="MeasureOutcome"/>.</summary>
/// <param name="Taken">It describes the measure, and is the event to commit with it.</param>
/// <param name="Text">The new text, for an edit.</param>
public sealed record ModerateComment(MeasureTaken Taken, string? Text);
