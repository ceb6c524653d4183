using System.Data.Common;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>A sort as SQL. The id breaks ties in the same direction, so one index serves it and its opposite.</summary>
internal sealed class Ordering(ListPlaces query)
{
    // The best answers to "near a town" are the nearest.
    private readonly Sort _by = query is { Sort: Sort.Relevance, Filter.Search.Origin: not null }
        ? Sort.Nearest
        : query.Sort;

    public bool IsByDistance => _by == Sort.Nearest;

    /// <summary>What the rows are sorted by.</summary>
    public Sql Key =>
        _by switch
        {
            Sort.Newest or Sort.Oldest => $"created_at",
            Sort.Nearest => Matches.DistanceFrom(Origin),
            Sort.HiddenGems => $"gem",
            _ => $"likes",
        };

    /// <summary>The order of a query whose columns are named <c>key</c> and <c>id</c>.</summary>
    public Sql Order => IsDescending ? (Sql)$"key desc, id desc" : $"key, id";

    private Position Origin => (query.Filter.Near ?? query.Filter.Search?.Origin)!.Value;

    private bool IsDescending => _by is not (Sort.Oldest or Sort.Nearest or Sort.LeastLiked);

    /// <summary>The condition for the rows that come after the cursor.</summary>
    public Sql Beyond(Sql key, Cursor after)
    {
        Sql comparison = IsDescending ? (Sql)$"<" : $">";
        return $"({key}, id) {comparison} ({KeyOf(after)}, {after.Id})";
    }

    /// <summary>Reads a row whose first columns are the key and the id.</summary>
    public Cursor ReadCursor(DbDataReader row, int tier)
    {
        var key = _by switch
        {
            Sort.Newest or Sort.Oldest => row.GetDateTime(0).Ticks,
            Sort.Nearest => BitConverter.DoubleToInt64Bits(row.GetDouble(0)),
            _ => row.GetInt32(0),
        };
        return new Cursor(query.Sort, tier, key, Id: row.GetInt64(1));
    }

    /// <summary>Reads the first rows of one tier that come after the query's cursor.</summary>
    /// <param name="source">The listing, or a subquery of it with an alias.</param>
    public Task<List<Cursor>> WalkAsync(
        IQuerySession session,
        Sql source,
        int tier,
        int count,
        CancellationToken cancellation
    )
    {
        Sql remaining = tier == query.After?.Tier ? Beyond(Key, query.After) : $"true";
        Sql rows = $"select {Key} as key, id from {source} where {remaining}";

        // Before version 17, PostgreSQL walks the distance index only when the distance is all that it sorts by.
        if (IsByDistance)
            rows = $"select * from ({rows} order by key fetch first ({count}) rows with ties) nearest";
        return session.RowsAsync($"{rows} order by {Order} limit {count}", row => ReadCursor(row, tier), cancellation);
    }

    private object KeyOf(Cursor cursor) =>
        _by switch
        {
            Sort.Newest or Sort.Oldest => new DateTime(cursor.Key, DateTimeKind.Utc),
            Sort.Nearest => BitConverter.Int64BitsToDouble(cursor.Key),
            _ => (object)cursor.Key,
        };
}
