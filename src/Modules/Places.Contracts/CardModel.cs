namespace Unpopular.Places.Contracts;

/// <summary>A slot in a place's card is given this.</summary>
/// <param name="Alongside">The ids of all the cards on the page, so that one query can serve them all.</param>
/// <param name="ReturnPath">The address of a page on which this card can be seen again.</param>
public sealed record CardModel(PlaceSummary Place, IReadOnlyList<long> Alongside, string ReturnPath);
