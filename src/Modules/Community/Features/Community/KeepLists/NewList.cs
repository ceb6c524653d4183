namespace Unpopular.Community.KeepLists;

/// <param name="PlaceIds">To start with, in their order.</param>
internal sealed record NewList(string? Name, bool? IsShared, IReadOnlyList<long>? PlaceIds);
