using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Picks a few places for a page to recommend.</summary>
internal static class Picks
{
    private const int RandomCandidates = 50;
    private const int TitlesCompared = 500;

    public static async Task<List<PlaceCard>> TopGemsAsync(
        this IQuerySession session,
        int count,
        CancellationToken cancellation
    )
    {
        var ids = await session.ColumnAsync<long>(
            $"select id from places.listing order by gem desc, id desc limit {count}",
            cancellation
        );
        return await session.LoadCardsAsync(ids, cancellation);
    }

    /// <summary>Gives the most liked among the first places that have all the words in their titles.</summary>
    public static async Task<List<long>> IdsWithTitleAsync(
        this IQuerySession session,
        TextSearch words,
        int count,
        CancellationToken cancellation
    )
    {
        if (words.AllInTitle is not [var sameWords, ..] tiers)
            return [];

        return await session.ColumnAsync<long>(
            $"""
            with found as materialized (select * from places.listing where {tiers[^1]} limit {TitlesCompared})
            select id from found order by {sameWords} desc, likes desc, id desc limit {count}
            """,
            cancellation
        );
    }

    /// <summary>Gives the other places that are nearest to this one, the nearest first.</summary>
    public static async Task<List<PlaceCard>> NearestToAsync(
        this IQuerySession session,
        Place place,
        int count,
        CancellationToken cancellation
    )
    {
        var here = place.Details.Position;
        var cards = await session.SelectCardsAsync(
            $"select id from places.listing where id <> {place.Id} order by {Matches.DistanceFrom(here)} limit {count}",
            cancellation
        );
        return [.. cards.Select(card => card.SeenFrom(here)).OrderBy(card => card.DistanceKm)];
    }

    /// <summary>
    /// Jumps to a random id, and picks among the next few matches, going round at the end. So it reads no more than
    /// those, and a place after a gap in the ids is hardly more likely than another.
    /// </summary>
    public static async Task<long?> RandomPlaceIdAsync(
        this IQuerySession session,
        PlaceFilter filter,
        IReadOnlyList<long> exceptIds,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(filter, session, cancellation);
        Sql wanted = $"select id from places.listing where {matches.Condition} and id <> all({exceptIds.ToArray()})";
        var lastId = await session.ValueAsync<long>($"select coalesce(max(id), 0) from places.listing", cancellation);
        var start = Random.Shared.NextInt64(lastId + 1);

        var ids = await session.ColumnAsync<long>(
            $"""
            ({wanted} and id > {start} order by id limit {RandomCandidates})
            union all
            ({wanted} and id <= {start} order by id limit {RandomCandidates})
            limit {RandomCandidates}
            """,
            cancellation
        );
        return ids.Count == 0 ? null : ids[Random.Shared.Next(ids.Count)];
    }
}
