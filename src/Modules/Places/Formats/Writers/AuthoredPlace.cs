namespace Unpopular.Places.Formats;

/// <summary>A place with the name of its author, which is null when it has none.</summary>
internal sealed record AuthoredPlace(Place Place, string? Author);
