using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>The SQL that sums rows of the listing into <c>places.facets</c> and <c>places.cells</c>.</summary>
internal static class ListingSums
{
    /// <summary>Selects rows for <c>places.facets</c>. Each place counts under its own facet, and among all.</summary>
    /// <param name="rows">The name of a table of listing rows.</param>
    /// <param name="sign">It is 1 to add the rows, and -1 to take them away.</param>
    public static Sql FacetsOf(Sql rows, int sign) =>
        $"select unnest(array[facet, {Facet.AllPlaces}]), {sign} * count(*) from {rows} group by 1";

    /// <summary>Selects rows for <c>places.cells</c>. Each place counts once at every level.</summary>
    /// <remarks><c>offset 0</c> makes PostgreSQL work out y once for each place, and not at every level.</remarks>
    public static Sql CellsOf(Sql rows, int sign) =>
        $"""
            select level,
                floor(lon_lat[0] * 2 ^ level / {CellGrid.DegreesAtLevelZero}),
                floor(y * 2 ^ level / {CellGrid.DegreesAtLevelZero}),
                category,
                {sign} * count(*),
                {sign} * sum(id),
                {sign} * sum((lon_lat[0] * {CellGrid.UnitsPerDegree})::bigint),
                {sign} * sum((lon_lat[1] * {CellGrid.UnitsPerDegree})::bigint)
            from (select id, category, lon_lat, {CellGrid.MercatorY} as y from {rows} offset 0) placed,
                unnest({CellGrid.Levels}) level
            group by 1, 2, 3, 4
            """;

    public static Sql AddToFacets(Sql facets) =>
        $"""
            insert into places.facets {facets}
            on conflict (facet) do update set places = facets.places + excluded.places
            """;

    public static Sql AddToCells(Sql cells) =>
        $"""
            insert into places.cells {cells}
            on conflict (level, x, y, category) do update
            set places = cells.places + excluded.places,
                id_sum = cells.id_sum + excluded.id_sum,
                lon_sum = cells.lon_sum + excluded.lon_sum,
                lat_sum = cells.lat_sum + excluded.lat_sum
            """;
}
