using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Keeps <c>places.listing</c>, and the two tables that sum it up, in step with the documents. Its statements are
/// queued, and run in the transaction that stores the places.
/// </summary>
internal static class ListingWriter
{
    /// <summary>Removes the rows of the ids, and adds those of the places.</summary>
    public static void Replace(IDocumentOperations session, long[] ids, IEnumerable<Place> publicPlaces)
    {
        TakeTurn(session);
        ChangeAndSum(session, $"delete from places.listing where id = any({ids})", sign: -1);
        Add(session, ListingRow.SelectAll(publicPlaces));
    }

    /// <param name="rows">A query that selects whole rows of the listing.</param>
    public static void Add(IDocumentOperations session, Sql rows) =>
        ChangeAndSum(session, $"insert into places.listing {rows}", sign: 1);

    public static void SetLikes(IDocumentOperations session, long id, int likes, long views) =>
        session.Queue($"update places.listing set likes = {likes}, gem = {GemScore.Of(likes, views)} where id = {id}");

    public static void SetGemScores(IDocumentOperations session, IReadOnlyDictionary<long, int> scoresByPlace)
    {
        long[] ids = [.. scoresByPlace.Keys];
        int[] scores = [.. scoresByPlace.Values];
        session.Queue(
            $"""
            update places.listing set gem = score
            from unnest({ids}, {scores}) scored (place_id, score)
            where id = place_id and gem <> score
            """
        );
    }

    /// <summary>
    /// Writers take turns at the row that counts all places, so they cannot deadlock over the others.
    /// </summary>
    private static void TakeTurn(IDocumentOperations session) =>
        session.Queue(
            $"""
            insert into places.facets values ({Facet.AllPlaces}, 0)
            on conflict (facet) do update set places = facets.places
            """
        );

    /// <param name="sign">It is 1 for a change that adds rows, and -1 for one that removes them.</param>
    private static void ChangeAndSum(IDocumentOperations session, Sql change, int sign)
    {
        Sql changed = $"changed";
        session.Queue(
            $"""
            with changed as ({change} returning id, facet, category, lon_lat),
            counted as ({ListingSums.AddToFacets(ListingSums.FacetsOf(changed, sign))})
            {ListingSums.AddToCells(ListingSums.CellsOf(changed, sign))}
            """
        );
    }
}
