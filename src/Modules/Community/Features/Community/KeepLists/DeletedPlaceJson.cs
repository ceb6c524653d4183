namespace Unpopular.Community.KeepLists;

/// <summary>A place that was on the list when it was deleted. It returns to its spot if it is restored.</summary>
internal sealed record DeletedPlaceJson(long Id, string Title);
