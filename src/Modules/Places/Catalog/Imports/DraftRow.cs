namespace Unpopular.Places.Catalog;

/// <summary>A place that a member may tick and publish.</summary>
/// <param name="Number">It counts from 1 over the whole draft.</param>
public sealed record DraftRow(int Number, PlaceDetails Details);
