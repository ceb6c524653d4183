using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>Asks for places and photos. The answer is <see cref="FoundContent"/>.</summary>
public sealed record FindPlaceContent(IReadOnlyList<Target> Targets);
