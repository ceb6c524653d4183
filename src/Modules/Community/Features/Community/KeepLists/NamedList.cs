namespace Unpopular.Community.KeepLists;

/// <summary>In a change, what is left out stays.</summary>
/// <param name="IsShared">Whether anyone with its link may see it.</param>
internal sealed record ListInput(string? Name, bool? IsShared);

/// <param name="PlaceIds">To start with, in their order.</param>
internal sealed record NewList(string? Name, bool? IsShared, IReadOnlyList<long>? PlaceIds);

internal sealed record ListedPlaceJson(long Id, string Title, string Url, string? City);

internal sealed record ListJson(
    Guid Id,
    string Url,
    string Name,
    bool IsShared,
    bool IsOwn,
    IReadOnlyList<ListedPlaceJson> Places
);

internal sealed record ListOfLists(IReadOnlyList<ListJson> Items);
