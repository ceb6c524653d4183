using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>Applies a measure to a place or a photo. The answer is a <see cref="MeasureOutcome"/>.</summary>
/// <param name="Taken">It describes the measure, and is the event to commit with it.</param>
public sealed record ModeratePlace(MeasureTaken Taken);
