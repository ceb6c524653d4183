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

    public static Sql In(Locality area)
    {
        if (area.Province is { } province)
            return $"province = {province.Slug}";

        var corners = Outline
            .Points(area.Landscape!.Area.Shape)
            .Select(corner => FormattableString.Invariant($"({corner.Longitude},{corner.Latitude})"));
        return $"lon_lat <@ {string.Join(',', corners)}::polygon";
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
            yield return In(area);
        if (Filter is { Near: { } origin, RadiusKm: { } radiusKm })
            yield return Within(origin, radiusKm);
    }
}
