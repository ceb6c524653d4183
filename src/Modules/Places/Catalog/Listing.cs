using System.Text.Json;
using Marten;
using Unpopular.Places.Search;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Keeps <c>places.listing</c>, and the two tables that sum it up, in step with the documents.</summary>
internal static class Listing
{
    /// <summary>The facet whose row counts all places.</summary>
    public const int AllFacets = 0;

    /// <summary>The side of a cell at level 0, which each further level halves: 40 pixels of a map at that zoom.</summary>
    private const double CellDegrees = 56.25;

    public static readonly int[] CellLevels = [6, 8, 10, 12, 14];

    private static readonly JsonSerializerOptions ColumnNames = new(Json.Options)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    /// <summary>A row's latitude on a web map, in degrees of longitude.</summary>
    public static Sql MercatorY => $"degrees(asinh(tand(greatest(least(lon_lat[1], 85.06), -85.06))))";

    public static double CellSide(int level) => CellDegrees / Math.Pow(2, level);

    public static void Replace(IDocumentOperations session, long[] ids, IEnumerable<Place> publicPlaces)
    {
        // Writers take turns at this row, so that they cannot deadlock over the others.
        session.Queue(
            $"insert into places.facets values ({AllFacets}, 0) on conflict (facet) do update set places = facets.places"
        );
        Sum(session, $"delete from places.listing where id = any({ids})", -1);
        Add(
            session,
            $"select * from json_populate_recordset(null::places.listing, {JsonSerializer.Serialize(publicPlaces.Select(Row), ColumnNames)}::json)"
        );
    }

    public static void Add(IDocumentOperations session, Sql rows) =>
        Sum(session, $"insert into places.listing {rows}", 1);

    private static void Sum(IDocumentOperations session, Sql change, int sign) =>
        session.Queue(
            $"""
            with changed as ({change} returning id, facet, category, lon_lat),
            facets as (
                insert into places.facets select unnest(array[facet, {AllFacets}]), {sign} * count(*) from changed group by 1
                on conflict (facet) do update set places = facets.places + excluded.places)
            insert into places.cells
            select level, floor(lon_lat[0] * 2 ^ level / {CellDegrees}), floor(y * 2 ^ level / {CellDegrees}), category,
                {sign} * count(*), {sign} * sum(id), {sign} * sum((lon_lat[0] * 1e7)::bigint), {sign} * sum((lon_lat[1] * 1e7)::bigint)
            from (select *, {MercatorY} as y from changed offset 0) placed, unnest({CellLevels}) level group by 1, 2, 3, 4
            on conflict (level, x, y, category) do update
            set places = cells.places + excluded.places, id_sum = cells.id_sum + excluded.id_sum, lon_sum = cells.lon_sum + excluded.lon_sum, lat_sum = cells.lat_sum + excluded.lat_sum
            """
        );

    private static object Row(Place place)
    {
        var details = place.Details;
        return new
        {
            place.Id,
            details.Title,
            details.Category,
            details.Price,
            details.Access,
            details.Danger,
            details.City,
            CityKey = details.City is null ? null : SearchKeys.OfCity(details.City),
            place.Province,
            Facet = Facet.Of(place),
            place.OwnerId,
            place.Likes,
            Gem = GemScore.Of(place.Likes, place.Views),
            place.CreatedAt,
            LonLat = Tuple(details.Position.Longitude, details.Position.Latitude),
            OnSphere = Tuple(details.Position.OnUnitSphere()),
            Extent = details.Shape is not null && details.Geometry.EnvelopeInternal is var box
                ? $"{Tuple(box.MinX, box.MinY)},{Tuple(box.MaxX, box.MaxY)}"
                : null,
            details.Weight,
            Properties = details.Properties is null ? (JsonElement?)null : JsonElement.Parse(details.Properties),
            TitleKeys = string.Join(' ', SearchKeys.OfName(details.Title)),
            AllKeys = string.Join(' ', SearchKeys.OfPlace(details)),
        };
    }

    private static string Tuple(params double[] values) =>
        $"({string.Join(',', values.Select(value => FormattableString.Invariant($"{value}")))})";
}
