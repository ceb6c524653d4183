using Marten;
using Unpopular.Places.Search;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.FilterPlaces;

/// <summary>The rows of <c>places.listing</c> that a filter lets through.</summary>
internal sealed record Matches(PlaceFilter Filter, TextSearch? Search)
{
    /// <summary>Counting stops here, because counting a million rows takes half a second.</summary>
    public const int MostCounted = 10_000;

    public Sql Condition => Sql.All(Conditions(Filter, Search?.Condition).Concat(Spatial(Filter)));

    /// <summary>For walking a sort's index: "is true" keeps the planner off the indexes of position.</summary>
    public Sql WhileWalking(bool byDistance) =>
        Sql.All(
            Conditions(Filter, Search?.WhileWalking)
                .Concat(Spatial(Filter).Select(condition => byDistance ? condition : $"({condition}) is true"))
        );

    /// <summary>Without correcting typos.</summary>
    public static Matches AsTyped(PlaceFilter filter) =>
        new(filter, filter.Text is null ? null : new(SearchTerm.Parse(filter.Text)));

    public static async Task<Matches> OfAsync(
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    ) => new(filter, filter.Text is null ? null : await TextSearch.InterpretAsync(filter.Text, session, cancellation));

    /// <summary>Rises with the true distance, and is answered by an index when sorted by.</summary>
    public static Sql DistanceFrom(Position origin) => $"on_sphere <-> cube({origin.OnUnitSphere()})";

    public static Sql Inside(Bounds box) =>
        box.West <= box.East
            ? (Sql)$"lon_lat <@ box(point({box.West}, {box.South}), point({box.East}, {box.North}))"
            : $"({Inside(box with { East = 180 })} or {Inside(box with { West = -180 })})";

    public async Task<(int Total, bool IsCapped)> CountAsync(IQuerySession session, CancellationToken cancellation)
    {
        var count = await session.ValueAsync<int>(
            $"select count(*)::int from (select from places.listing where {Condition} limit {MostCounted + 1}) found",
            cancellation
        );
        return (Math.Min(count, MostCounted), count > MostCounted);
    }

    private static IEnumerable<Sql> Conditions(PlaceFilter filter, Sql? search)
    {
        if (search is not null)
            yield return search;
        if (filter.Categories.Count > 0)
            yield return $"category = any({Names(filter.Categories)})";
        if (filter.Prices.Count > 0)
            yield return $"price = any({Names(filter.Prices)})";
        if (filter.Accesses.Count > 0)
            yield return $"access = any({Names(filter.Accesses)})";
        if (filter.Dangers.Count > 0)
            yield return $"danger = any({Names(filter.Dangers)})";
        if (filter.City is { } city)
            yield return $"city_key = {SearchKeys.OfCity(city)}";
        if (filter.Province is { } province)
            yield return $"province = {province.Slug}";
        if (filter.Ids is { } ids)
            yield return $"id = any({ids.ToArray()})";
        if (filter.OwnerId is { } ownerId)
            yield return $"owner_id = {ownerId}";
        if (filter.Author is { } author)
            yield return $"owner_id in (select id from places.mt_doc_contributor where name = {author})";
    }

    private static IEnumerable<Sql> Spatial(PlaceFilter filter)
    {
        if (filter.Box is { } box)
            yield return Inside(box);
        if (filter is { Near: { } origin, RadiusKm: { } radius })
        {
            // The cube around the origin is for the index; the distance decides.
            var chord = Position.Chord(radius);
            yield return $"on_sphere <@ cube_enlarge(cube({origin.OnUnitSphere()}), {chord}, 3) and {DistanceFrom(origin)} <= {chord}";
        }
    }

    private static string[] Names<TEnum>(IEnumerable<TEnum> values)
        where TEnum : struct, Enum => [.. values.Select(value => value.ToWireName())];
}
