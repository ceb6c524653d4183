using System.Data.Common;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.BrowseFeed;

/// <summary>A sort as SQL. The id breaks ties in the same direction, so one index serves it and its opposite.</summary>
internal sealed record Ordering(Sql Key, bool IsDescending, Func<DbDataReader, long> ReadKey, Func<long, object> KeyValue)
{
    private bool IsByDistance { get; init; }

    public static Ordering Of(ListPlaces query) => query.Sort switch
    {
        Sort.Newest or Sort.Oldest => new(
            $"created_at", query.Sort == Sort.Newest, row => row.GetDateTime(0).Ticks, key => new DateTime(key, DateTimeKind.Utc)),
        Sort.Nearest => new(
            Matches.DistanceFrom(query.Filter.Near!.Value), IsDescending: false,
            row => BitConverter.DoubleToInt64Bits(row.GetDouble(0)), key => BitConverter.Int64BitsToDouble(key))
        { IsByDistance = true },
        Sort.HiddenGems => new($"gem", IsDescending: true, row => row.GetInt32(0), key => key),
        _ => new($"likes", query.Sort != Sort.LeastLiked, row => row.GetInt32(0), key => key),
    };

    /// <summary>Selects the key and id of the first rows of <paramref name="source"/> after the cursor.</summary>
    public Sql Select(Sql source, Cursor? after, int count)
    {
        Sql direction = IsDescending ? (Sql)$"desc" : $"asc";
        Sql beyond = IsDescending ? (Sql)$"<" : $">";
        Sql remaining = after is null ? (Sql)$"true" : $"({Key}, id) {beyond} ({KeyValue(after.Key)}, {after.Id})";
        Sql rows = $"select {Key} as key, id from {source} where {remaining}";

        // Before version 17, PostgreSQL walks the distance index only when the distance is all that it sorts by.
        if (IsByDistance) rows = $"select * from ({rows} order by key fetch first ({count}) rows with ties) nearest";
        return $"{rows} order by key {direction}, id {direction} limit {count}";
    }
}
