using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>
/// Hides all of a member's places and photos, or shows them again. The answer is a <see cref="MeasureOutcome"/>.
/// </summary>
/// <param name="Taken">Its author is the member.</param>
public sealed record ModeratePlacesOf(MeasureTaken Taken);
