namespace Unpopular.Places.Formats;

/// <param name="Author">The name of its author, or null when it has none.</param>
internal sealed record AuthoredPlace(Place Place, string? Author);
