namespace Unpopular.Places.Contracts;

/// <summary>What a slot in a place's card is given.</summary>
/// <param name="Alongside">The ids of all the cards on the page, so that one query can serve them all.</param>
/// <param name="ReturnPath">Where this card can be seen again.</param>
public sealed record CardModel(PlaceSummary Place, IReadOnlyList<long> Alongside, string ReturnPath);
