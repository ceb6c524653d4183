using Unpopular.Places.FilterPlaces;

namespace Unpopular.Places.BrowseFeed;

internal enum Sort
{
    MostLiked,
    Relevance,
    LeastLiked,
    Newest,
    Oldest,
    Nearest,
    HiddenGems,
}

/// <summary>One page of the places that match a filter.</summary>
internal sealed record ListPlaces(
    PlaceFilter Filter,
    Sort Sort,
    int Limit = ListPlaces.DefaultLimit,
    Cursor? After = null
)
{
    public const int DefaultLimit = 24;
    public const int LargestLimit = 100;

    public static Result<ListPlaces> Read(QueryReader query, PlaceFilter filter)
    {
        var sort = query.Choice<Sort>("sort")
            ?? (filter.Text is null && filter.Near is not null ? Sort.Nearest : Sort.Relevance);
        if (sort == Sort.Relevance && filter.Text is null)
            sort = Sort.MostLiked;
        if (sort == Sort.Nearest && !query.Has("near"))
            query.Refuse(
                "near",
                T("Подреждането nearest има нужда от начална точка.", "The sort nearest needs a point to start from.")
            );

        var limit = query.WholeNumber("limit", 1, LargestLimit) ?? DefaultLimit;
        return query.Finish(new ListPlaces(filter, sort, limit, ReadCursor(query, sort)));
    }

    public static Cursor? ReadCursor(QueryReader query, Sort sort) =>
        query.Parsed(
            "cursor",
            text => Cursor.Parse(text, sort),
            () =>
                T(
                    "стойността next от предишната страница със същото подреждане",
                    "the value next of the previous page with the same sort"
                )
        );
}

internal sealed record PlaceList(
    IReadOnlyList<ListedPlace> Items,
    int Total,
    bool TotalIsCapped,
    string? Next,
    bool IsCorrected
);

internal sealed record ListedPlace(Place Place, double? DistanceKm)
{
    public static ListedPlace From(Position? origin, Place place) =>
        new(place, origin?.DistanceKm(place.Details.Position));
}
