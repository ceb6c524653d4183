using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Counts public places.</summary>
internal static class ListingCounts
{
    public static async Task<CappedCount> CountPlacesAsync(
        this IQuerySession session,
        PlaceFilter filter,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(filter, session, cancellation);
        var found = matches.UpToCap($"id", $"id");
        var rows = await session.ValueAsync<int>($"select count(*)::int from ({found}) found", cancellation);
        return CappedCount.Of(rows);
    }

    // "materialized" keeps the index in use. Asked for one row, the planner would scan the table for an early hit.
    public static Task<bool> AnyPlaceAsync(this IQuerySession session, Sql condition, CancellationToken cancellation) =>
        session.ValueAsync<bool>(
            $"with found as materialized (select from places.listing where {condition}) select exists (table found)",
            cancellation
        );

    public static async Task<OwnerTotals> TotalsOfOwnerAsync(
        this IQuerySession session,
        Guid ownerId,
        CancellationToken cancellation
    )
    {
        var rows = await session.RowsAsync(
            $"select count(*)::int, coalesce(sum(likes), 0)::int from places.listing where owner_id = {ownerId}",
            row => new OwnerTotals(row.GetInt32(0), row.GetInt32(1)),
            cancellation
        );
        return rows.Single();
    }

    /// <summary>Gives those of the ids that belong to public places, in no order.</summary>
    public static Task<List<long>> PublicAmongAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    ) => session.ColumnAsync<long>($"select id from places.listing where id = any({ids.ToArray()})", cancellation);

    /// <summary>Gives how many of these places lie in each province, by its slug.</summary>
    public static async Task<Dictionary<string, int>> CountByProvinceAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    )
    {
        var counts = await session.RowsAsync(
            $"""
            select province, count(*)::int from places.listing
            where id = any({ids.ToArray()}) and province is not null
            group by province
            """,
            row => KeyValuePair.Create(row.GetString(0), row.GetInt32(1)),
            cancellation
        );
        return counts.ToDictionary();
    }

    public static Task<Tally> TallyPlacesAsync(
        this IQuerySession session,
        DateTimeOffset now,
        CancellationToken cancellation
    ) => session.TallyAsync($"select created_at from places.listing", now, cancellation);
}
