namespace Unpopular.Community.KeepLists;

internal sealed record ListJson(
    Guid Id,
    string Url,
    string Name,
    bool IsShared,
    bool IsOwn,
    IReadOnlyList<ListedPlaceJson> Places
);
