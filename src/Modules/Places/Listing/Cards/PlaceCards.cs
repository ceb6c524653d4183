using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Loads what lists show. PostgreSQL picks the fields out of each document, so no shape is ever sent.
/// </summary>
internal static class PlaceCards
{
    // The longest teaser, in the Atom feed, is made from the first 1,500 characters.
    private const int OpeningLength = 2_000;

    /// <summary>Keeps the order of the ids, and leaves out any place that has been hidden or deleted.</summary>
    public static async Task<List<PlaceCard>> LoadCardsAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    )
    {
        var cards = await session.LoadCardsWithHiddenAsync(ids, cancellation);
        return cards.FindAll(card => card.State == PlaceState.Public);
    }

    /// <summary>This is only for the places' author and for moderators. It keeps the order of the ids.</summary>
    public static async Task<List<PlaceCard>> LoadCardsWithHiddenAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    )
    {
        if (ids.Count == 0)
            return [];

        var cards = await session.SelectCardsAsync($"select unnest({ids.ToArray()})", cancellation);
        return cards.InOrderOf(ids, card => card.Id);
    }

    /// <summary>Gives the cards in no order, and those of hidden places too if their ids are selected.</summary>
    /// <param name="ids">A query that selects ids of places.</param>
    public static Task<List<PlaceCard>> SelectCardsAsync(
        this IQuerySession session,
        Sql ids,
        CancellationToken cancellation
    ) =>
        // A document is unpacked each time that the query names it, so jsonb_to_record names it once.
        session.RowsAsync(
            $"""
            select json_build_object(
                'id', id,
                'title', details -> 'title',
                'position', details -> 'position',
                'category', details -> 'category',
                'chosenKind', details -> 'chosenKind',
                'hasNoKind', coalesce(details -> 'hasNoKind', 'false'),
                'city', details -> 'city',
                'province', province,
                'opening', left(details ->> 'description', {OpeningLength}),
                'cover', photos -> 0,
                'ownerId', owner_id,
                'state', case when "isWaiting" then 'Waiting' when is_hidden then 'Hidden' else 'Public' end,
                'createdAt', "createdAt",
                'changedAt', "lastChange" -> 'at')
            from places.mt_doc_place, jsonb_to_record(data) stored (
                details jsonb, province text, photos jsonb, "isWaiting" boolean, "createdAt" text, "lastChange" jsonb)
            where id = any(array({ids}))
            """,
            row => session.Document<PlaceCard>(row, 0),
            cancellation
        );

    /// <summary>Reads no document at all. It keeps the order of the ids, and gives only public places.</summary>
    public static async Task<List<PlaceSummary>> LoadSummariesAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    )
    {
        if (ids.Count == 0)
            return [];

        var summaries = await session.RowsAsync(
            $"select id, title, city, owner_id from places.listing where id = any({ids.ToArray()})",
            row => new PlaceSummary(
                Id: row.GetInt64(0),
                Title: row.GetString(1),
                Path: PlacePath.Of(row.GetInt64(0), row.GetString(1)),
                City: row.IsDBNull(2) ? null : row.GetString(2),
                OwnerId: row.IsDBNull(3) ? null : row.GetGuid(3)
            ),
            cancellation
        );
        return summaries.InOrderOf(ids, summary => summary.Id);
    }
}
