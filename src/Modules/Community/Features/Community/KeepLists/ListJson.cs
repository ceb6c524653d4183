namespace Unpopular.Community.KeepLists;

internal sealed record ListJson(
    Guid Id,
    string Url,
    string Name,
    bool IsShared,
    bool IsOwn,
    IReadOnlyList<ListedPlaceJson> Places
)
{
    /// <summary>Only the list's owner is given these.</summary>
    public IReadOnlyList<DeletedPlaceJson> Deleted { get; init; } = [];
}
