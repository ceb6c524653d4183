namespace Unpopular.Places.Contribute.AddPlace;

/// <summary>A place that is about to be added, and the near places with a similar name.</summary>
internal sealed record FoundDuplicates(PlaceDetails NewPlace, List<PlaceCard> Cards);
