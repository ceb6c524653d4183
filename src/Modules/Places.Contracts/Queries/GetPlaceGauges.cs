using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>The answer is <see cref="FoundGauges"/>.</summary>
public sealed record GetPlaceGauges;
