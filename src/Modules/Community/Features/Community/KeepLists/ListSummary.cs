namespace Unpopular.Community.KeepLists;

/// <summary>A row on the page of one's lists, which counts a list's places and does not name them.</summary>
/// <param name="PlaceIds">Hidden places are left out.</param>
internal sealed record ListSummary(Guid Id, string Path, string Name, bool IsShared, IReadOnlyList<long> PlaceIds);
