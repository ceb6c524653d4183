using Unpopular.Community.Contracts;
using Unpopular.Community.Lists;
using Unpopular.Community.Marks;

namespace Unpopular.Community.Integration;

/// <summary>Tells Places which places are in a collection: those with one kind of mark, or those of a list.</summary>
public static class CollectionsHandler
{
    private static readonly CollectedPlaces NoCollection = new(Title: "", PlaceIds: null);

    public static async Task<CollectedPlaces> Handle(
        FindCollectedPlaces query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (WireName.Parse<MarkKind>(query.Name) is { } kind)
            return await MarkedAsync(kind, query.ViewerId, session, cancellation);

        var list = await NamedList.LoadVisibleAsync(session, query.Name, query.ViewerId, cancellation);
        return list is null ? NoCollection : new CollectedPlaces(list.Name, list.PlaceIds);
    }

    private static async Task<CollectedPlaces> MarkedAsync(
        MarkKind kind,
        Guid? viewerId,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (viewerId is not { } memberId)
            return NoCollection;

        var marks = await session.Query<Mark>().Where(mark => mark.MemberId == memberId).ToListAsync(cancellation);
        var placeIds = marks.Where(mark => mark.Has(kind)).Select(mark => mark.PlaceId);
        return new CollectedPlaces(kind.CollectionTitle(), [.. placeIds]);
    }
}
