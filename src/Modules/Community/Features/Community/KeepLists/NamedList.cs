namespace Unpopular.Community.KeepLists;

/// <param name="Id">Random, since it is all that the link to a shared list holds.</param>
public sealed record NamedList(
    Guid Id,
    Guid OwnerId,
    string Name,
    bool IsShared,
    IReadOnlyList<long> PlaceIds,
    DateTimeOffset CreatedAt
)
{
    internal static async Task<NamedList?> LoadVisibleAsync(
        IQuerySession session,
        string? id,
        Guid? viewerId,
        CancellationToken cancellation
    ) =>
        Guid.TryParse(id, out var key)
        && await session.LoadAsync<NamedList>(key, cancellation) is { } list
        && (list.IsShared || list.OwnerId == viewerId)
            ? list
            : null;
}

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
