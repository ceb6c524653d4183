using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>Applies a measure to a profile. The answer is a <see cref="MeasureOutcome"/>.</summary>
/// <param name="Taken">It describes the measure, and is the event to commit with it.</param>
public sealed record ModerateProfile(MeasureTaken Taken);
