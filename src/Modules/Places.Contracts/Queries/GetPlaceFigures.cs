using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>Counts places and photos backwards from a moment. The answer is <see cref="FoundFigures"/>.</summary>
public sealed record GetPlaceFigures(DateTimeOffset Now);
