namespace Unpopular.Places.Catalog;

/// <summary>What a duplicate said when it was merged into another place, which kept its own text.</summary>
/// <param name="Details">Those of a fragile place are concealed, since another's history shows them.</param>
public sealed record DroppedText(PlaceDetails Details, Guid? AuthorId, DateTimeOffset MergedAt);
