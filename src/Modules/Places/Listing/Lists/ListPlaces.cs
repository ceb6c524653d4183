namespace Unpopular.Places.Listing;

/// <summary>Asks for one page of the places that match a filter.</summary>
internal sealed record ListPlaces(
    PlaceFilter Filter,
    Sort Sort,
    int Limit = ListPlaces.DefaultLimit,
    Cursor? After = null
)
{
    public const int DefaultLimit = 24;
    public const int LargestLimit = 100;

    /// <summary>A query reads one row more than fits, to learn whether there is a next page.</summary>
    public int RowsToRead => Limit + 1;

    public static Result<ListPlaces> Read(QueryReader query, PlaceFilter filter)
    {
        var sort = ReadSort(query, filter);
        if (sort == Sort.Nearest && !query.Has("near"))
        {
            query.Refuse(
                "near",
                T("Подреждането nearest има нужда от начална точка.", "The sort nearest needs a point to start from.")
            );
        }

        var limit = query.WholeNumber("limit", 1, LargestLimit) ?? DefaultLimit;
        return query.Finish(new ListPlaces(filter, sort, limit, ReadCursor(query, sort)));
    }

    public static Cursor? ReadCursor(QueryReader query, Sort sort) =>
        query.Parsed("cursor", text => Cursor.Parse(text, sort), ExpectedCursor);

    private static Sort ReadSort(QueryReader query, PlaceFilter filter)
    {
        var asked = query.Choice<Sort>("sort");
        if (filter.Search is not null)
            return asked ?? Sort.Relevance;

        // Without a text nothing is more relevant than anything else.
        if (asked == Sort.Relevance)
            return Sort.MostLiked;
        return asked ?? (filter.Near is null ? Sort.MostLiked : Sort.Nearest);
    }

    private static string ExpectedCursor() =>
        T(
            "стойността next от предишната страница със същото подреждане",
            "the value next of the previous page with the same sort"
        );
}
