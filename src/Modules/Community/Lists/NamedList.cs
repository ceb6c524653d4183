using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Lists;

/// <summary>Places that a member has put in order under a name, as for a trip.</summary>
/// <param name="Id">It is random, since the link to a shared list holds no other secret.</param>
public sealed record NamedList(
    Guid Id,
    Guid OwnerId,
    string Name,
    bool IsShared,
    IReadOnlyList<long> PlaceIds,
    DateTimeOffset CreatedAt
)
{
    /// <summary>Another's private list gets this answer too, since its existence is private.</summary>
    internal static Refusal Missing =>
        Refusal.NotFound(T("Няма такъв списък, или не е споделен.", "There is no such list, or it is not shared."));

    internal string Path => $"/lists/{Id}";

    /// <summary>Gives the SQL condition for the lists that hold any of these places.</summary>
    internal static Sql HoldsAny(long[] placeIds) =>
        $"""
            exists (
                select from jsonb_array_elements_text(data -> 'placeIds') listed
                where listed.value::bigint = any({placeIds}))
            """;

    /// <summary>Gives null unless the list is shared or is the viewer's own.</summary>
    internal static async Task<NamedList?> LoadVisibleAsync(
        IQuerySession session,
        string? id,
        Guid? viewerId,
        CancellationToken cancellation
    )
    {
        if (!Guid.TryParse(id, out var listId))
            return null;

        var list = await session.LoadAsync<NamedList>(listId, cancellation);
        if (list is null)
            return null;

        return list.IsShared || list.OwnerId == viewerId ? list : null;
    }
}
