using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Contracts;

/// <summary>
/// Hides all of a member's comments, or shows them again. The answer is a <see cref="MeasureOutcome"/>.
/// </summary>
/// <param name="Taken">Its author is the member.</param>
public sealed record ModerateCommentsOf(MeasureTaken Taken);
