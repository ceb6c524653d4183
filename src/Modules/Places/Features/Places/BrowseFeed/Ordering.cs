using System.Data.Common;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.BrowseFeed;

/// <summary>A sort as SQL. The id breaks ties in the same direction, so one index serves it and its opposite.</summary>
internal sealed record Ordering(
    Sql Key,
    bool IsDescending,
    Func<DbDataReader, long> ReadKey,
    Func<long, object> KeyValue
)
{
    private bool IsByDistance { get; init; }

    public static Ordering Of(ListPlaces query) =>
        query.Sort switch
        {
            Sort.Newest or Sort.Oldest => new(
                $"created_at",
                query.Sort == Sort.Newest,
                row => row.GetDateTime(0).Ticks,
                key => new DateTime(key, DateTimeKind.Utc)
            ),
            Sort.Nearest => new(
                Matches.DistanceFrom(query.Filter.Near!.Value),
                IsDescending: false,
                row => BitConverter.DoubleToInt64Bits(row.GetDouble(0)),
                key => BitConverter.Int64BitsToDouble(key)
            )
            {
                IsByDistance = true,
            },
            Sort.HiddenGems => new($"gem", IsDescending: true, row => row.GetInt32(0), key => key),
            _ => new($"likes", query.Sort != Sort.LeastLiked, row => row.GetInt32(0), key => key),
        };

    /// <summary>Of columns named <c>key</c> and <c>id</c>.</summary>
    public Sql Order => IsDescending ? (Sql)$"key desc, id desc" : $"key, id";

    public Sql Beyond(Sql key, Cursor after) =>
        $"({key}, id) {(IsDescending ? (Sql)$"<" : $">")} ({KeyValue(after.Key)}, {after.Id})";

    /// <summary>Selects the key and id of the first rows of <paramref name="source"/> after the cursor.</summary>
    public Sql Select(Sql source, Cursor? after, int count)
    {
        Sql rows = $"select {Key} as key, id from {source} where {(after is null ? (Sql)$"true" : Beyond(Key, after))}";

        // Before version 17, PostgreSQL walks the distance index only when the distance is all that it sorts by.
        if (IsByDistance)
            rows = $"select * from ({rows} order by key fetch first ({count}) rows with ties) nearest";
        return $"{rows} order by {Order} limit {count}";
    }
}
