using Marten;
using Weasel.Postgresql;
using Weasel.Postgresql.Tables;

namespace Unpopular.Places.Listing;

/// <summary>The tables that are derived from the documents, and that a rebuild can make again.</summary>
internal static class ListingSchema
{
    public static void Configure(StoreOptions options) =>
        options.Storage.ExtendedSchemaObjects.AddRange([
            new Extension("cube"),
            Listing(),
            Facets(),
            Cells(),
            Words(),
            Derivation(),
        ]);

    /// <summary>
    /// One row for each public place, with all that lists filter and sort by. Every list, count, map and feed starts
    /// here, so a place without a row appears in none of them. <see cref="ListingRow"/> describes the columns.
    /// </summary>
    private static Table Listing()
    {
        var table = new Table(PlacesSchema.Named("listing"));
        table.AddColumn("id", "bigint").AsPrimaryKey();
        table.AddColumn("title", "text").NotNull();
        table.AddColumn("category", "text").NotNull();
        table.AddColumn("price", "text");
        table.AddColumn("access", "text");
        table.AddColumn("danger", "text");
        table.AddColumn("city", "text");
        table.AddColumn("city_key", "text");
        table.AddColumn("province", "text");
        table.AddColumn("facet", "integer").NotNull();
        table.AddColumn("owner_id", "uuid");
        table.AddColumn("likes", "integer").NotNull();
        table.AddColumn("gem", "integer").NotNull();
        table.AddColumn("created_at", "timestamp with time zone").NotNull();
        table.AddColumn("lon_lat", "point").NotNull();
        table.AddColumn("on_sphere", "cube").NotNull();
        table.AddColumn("extent", "box");
        table.AddColumn("weight", "integer").NotNull();
        table.AddColumn("properties", "jsonb");
        table.AddColumn("title_keys", "tsvector").NotNull();
        table.AddColumn("all_keys", "tsvector").NotNull();
        table.AddColumn("kind", "text");
        table.AddColumn("likely_kinds", "text[]");
        AddIndexes(table);
        return table;
    }

    private static void AddIndexes(Table listing)
    {
        // With the facet in each sort's index, a walk passes unwanted labels without reading their rows.
        AddIndex(listing, IndexMethod.btree, "likes", "id").IncludeColumns = ["facet"];
        AddIndex(listing, IndexMethod.btree, "gem", "id").IncludeColumns = ["facet"];
        AddIndex(listing, IndexMethod.btree, "created_at", "id").IncludeColumns = ["facet"];
        AddIndex(listing, IndexMethod.btree, "facet").IncludeColumns = ["likes", "gem", "created_at", "id"];

        AddIndex(listing, IndexMethod.btree, "kind", "likes", "id");
        AddIndex(listing, IndexMethod.btree, "city_key", "likes", "id");
        AddIndex(listing, IndexMethod.btree, "province", "likes", "id");
        AddIndex(listing, IndexMethod.btree, "owner_id", "created_at", "id");

        // These columns let "waterfalls near Sofia" be counted and sorted without reading a row.
        AddIndex(listing, IndexMethod.gist, "on_sphere").IncludeColumns = ["id", "likely_kinds"];
        AddIndex(listing, IndexMethod.gist, "lon_lat");
        AddIndex(listing, IndexMethod.gist, "extent").Predicate = "extent IS NOT NULL";

        AddIndex(listing, IndexMethod.gin, "title_keys");
        AddIndex(listing, IndexMethod.gin, "all_keys");
    }

    private static IndexDefinition AddIndex(Table listing, IndexMethod method, params string[] columns)
    {
        var index = new IndexDefinition($"listing_by_{columns[0]}") { Method = method, Columns = columns };
        listing.Indexes.Add(index);
        return index;
    }

    /// <summary>How many places have each <see cref="Facet"/>.</summary>
    private static Table Facets()
    {
        var table = new Table(PlacesSchema.Named("facets"));
        table.AddColumn("facet", "integer").AsPrimaryKey();
        table.AddColumn("places", "integer").NotNull();
        return table;
    }

    /// <summary>Sums for each square of the <see cref="CellGrid"/>, which a write can add to and take from.</summary>
    private static Table Cells()
    {
        var table = new Table(PlacesSchema.Named("cells"));
        table.AddColumn("level", "integer").AsPrimaryKey();
        table.AddColumn("x", "integer").AsPrimaryKey();
        table.AddColumn("y", "integer").AsPrimaryKey();
        table.AddColumn("category", "text").AsPrimaryKey();
        table.AddColumn("places", "bigint").NotNull();

        // In a cell with one place, the sum of the ids is that place's id.
        table.AddColumn("id_sum", "bigint").NotNull();
        table.AddColumn("lon_sum", "bigint").NotNull();
        table.AddColumn("lat_sum", "bigint").NotNull();
        return table;
    }

    /// <summary>Every search key that a place has used. A typo can be corrected to any of them.</summary>
    private static Table Words()
    {
        var table = new Table(PlacesSchema.Named("words"));
        table.AddColumn("stem", "text").AsPrimaryKey();
        return table;
    }

    /// <summary>It holds the <see cref="RebuildState"/>.</summary>
    private static Table Derivation()
    {
        var table = new Table(PlacesSchema.Named("derivation"));
        table.AddColumn("stamp", "text").AsPrimaryKey();
        table.AddColumn("is_applied", "boolean").NotNull();
        table.AddColumn("resume_after_id", "bigint");
        return table;
    }
}
