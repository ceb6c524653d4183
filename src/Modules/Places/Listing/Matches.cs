using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>The rows of <c>places.listing</c> that a filter lets through.</summary>
internal sealed record Matches(PlaceFilter Filter)
{
    public PlaceSearch? Search => Filter.Search;

    public Sql Condition => Sql.All([.. ColumnConditions(Search?.Condition), .. PositionConditions()]);

    /// <summary>
    /// Corrects the filter's text when nothing matches it, and widens its "near" when nothing is there.
    /// </summary>
    public static async Task<Matches> OfAsync(PlaceFilter filter, IQuerySession session, CancellationToken cancellation)
    {
        var settled = await filter.SettleAsync(session, cancellation);
        return new(settled);
    }

    /// <summary>It rises with the true distance, and an index answers a sort by it.</summary>
    public static Sql DistanceFrom(Position origin) => $"on_sphere <-> cube({origin.OnUnitSphere()})";

    public static Sql Inside(Bounds box)
    {
        var crossesTheDateLine = box.West > box.East;
        if (crossesTheDateLine)
            return $"({Inside(box with { East = 180 })} or {Inside(box with { West = -180 })})";
        return $"lon_lat <@ box(point({box.West}, {box.South}), point({box.East}, {box.North}))";
    }

    public static Sql Within(Position origin, double radiusKm)
    {
        // The index finds the places in a cube around the origin, and their distance then decides.
        var chord = Position.Chord(radiusKm);
        Sql cube = $"cube_enlarge(cube({origin.OnUnitSphere()}), {chord}, 3)";
        return $"on_sphere <@ {cube} and {DistanceFrom(origin)} <= {chord}";
    }

    /// <summary>Selects as many matches as are counted.</summary>
    /// <param name="columns">One of them must be <c>id</c>.</param>
    /// <param name="columnsOfAnswer">The same columns for a row that only answers the search's question.</param>
    public Sql UpToCap(Sql columns, Sql columnsOfAnswer)
    {
        if (Search is not { AsksOnlyWhatIsNear: true })
            return Select(columns, Condition);

        // Asked apart from the typed words, such a question is answered from an index alone.
        var otherFilters = new Matches(Filter with { Search = null }).Condition;
        var typed = Select(columns, Sql.All([Search.AsTyped.Condition, otherFilters]));
        var answers = Select(
            columnsOfAnswer,
            Sql.All([Search.Answers, otherFilters, $"id not in (select id from typed)"])
        );
        return $"with typed as materialized ({typed}) table typed union all ({answers}) limit {CappedCount.RowsToRead}";

        static Sql Select(Sql columns, Sql condition) =>
            $"select {columns} from places.listing where {condition} limit {CappedCount.RowsToRead}";
    }

    /// <summary>The condition for a query that walks a sort's index, and must not turn to another.</summary>
    public Sql WhileWalking(bool byDistance)
    {
        var position = byDistance ? PositionConditions() : PositionConditions().Select(WithoutIndex);
        return Sql.All([.. ColumnConditions(Search?.WhileWalking), .. position]);
    }

    /// <summary>The planner uses no index for a condition that is wrapped in "is true".</summary>
    public static Sql WithoutIndex(Sql condition) => $"({condition}) is true";

    private static string[] WireNames<TEnum>(IEnumerable<TEnum> values)
        where TEnum : struct, Enum => [.. values.Select(value => value.ToWireName())];

    private IEnumerable<Sql> ColumnConditions(Sql? search)
    {
        if (search is not null)
            yield return search;
        if (Filter.Categories.Count > 0)
            yield return $"category = any({WireNames(Filter.Categories)})";
        if (Filter.Kinds.Count > 0)
            yield return $"kind = any({WireNames(Filter.Kinds)})";
        if (Filter.Prices.Count > 0)
            yield return $"price = any({WireNames(Filter.Prices)})";
        if (Filter.Accesses.Count > 0)
            yield return $"access = any({WireNames(Filter.Accesses)})";
        if (Filter.Dangers.Count > 0)
            yield return $"danger = any({WireNames(Filter.Dangers)})";
        if (Filter.City is { } city)
            yield return $"city_key = {SearchKeys.OfCity(city)}";
        if (Filter.Province is { } province)
            yield return $"province = {province.Slug}";
        if (Filter.Ids is { } ids)
            yield return $"id = any({ids.ToArray()})";
        if (Filter.OwnerId is { } ownerId)
            yield return $"owner_id = {ownerId}";
        if (Filter.Author is { } author)
            yield return $"owner_id in (select id from places.mt_doc_contributor where name = {author})";
    }

    private IEnumerable<Sql> PositionConditions()
    {
        if (Filter.Box is { } box)
            yield return Inside(box);

        if (Filter.Area is { } area)
            yield return TextSearch.LooksUpKeys(TagKeys.Of(area));
        if (Filter is { Near: { } origin, RadiusKm: { } radiusKm })
            yield return Within(origin, radiusKm);
    }
}
