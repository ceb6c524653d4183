using Marten;
using Unpopular.Places.Administer;
using Unpopular.Places.Import;
using Unpopular.Places.ManagePhotos;
using Unpopular.Places.PreviewImport;
using Unpopular.Places.SuggestEdit;
using Weasel.Postgresql;
using Weasel.Postgresql.Tables;

namespace Unpopular.Places.Catalog;

internal static class PlacesSchema
{
    public const string Name = "places";

    public static void Configure(StoreOptions options)
    {
        options
            .Schema.For<Place>()
            .DatabaseSchemaName(Name)
            .Duplicate(place => place.OwnerId)
            .Duplicate(place => place.IsHidden)
            .Duplicate(place => place.FeatureKey)
            .Duplicate(place => place.PhotoIds, "text[]", configure: index => index.Method = IndexMethod.gin);
        options.Schema.For<MergedPlace>().DatabaseSchemaName(Name);
        options.Schema.For<Revision>().DatabaseSchemaName(Name).Duplicate(revision => revision.PlaceId);
        options.Schema.For<Contributor>().DatabaseSchemaName(Name).Duplicate(contributor => contributor.Name);
        options.Schema.For<Upload>().DatabaseSchemaName(Name).Duplicate(upload => upload.OwnerId);
        options
            .Schema.For<Suggestion>()
            .DatabaseSchemaName(Name)
            .Duplicate(suggestion => suggestion.PlaceId)
            .Duplicate(suggestion => suggestion.OwnerId)
            .Duplicate(suggestion => suggestion.AuthorId);
        options.Schema.For<ImportDraft>().DatabaseSchemaName(Name);
        options.Schema.For<DraftPage>().DatabaseSchemaName(Name).Duplicate(page => page.OwnerId);
        options.Schema.For<ImportRecord>().DatabaseSchemaName(Name);
        options.Storage.ExtendedSchemaObjects.AddRange([
            new Extension("cube"),
            new Sequence(Named("place_ids")),
            Listing(),
            Facets(),
            Cells(),
            Words(),
        ]);
    }

    /// <summary>
    /// One row for each public place, with all that lists filter and sort by. Every list, count, map and feed starts
    /// here, so a place without a row appears in none of them.
    /// </summary>
    private static Table Listing()
    {
        var table = new Table(Named("listing"));
        table.AddColumn("id", "bigint").AsPrimaryKey();
        table.AddColumn("title", "text").NotNull();
        table.AddColumn("category", "text").NotNull();
        foreach (var optional in new[] { "price", "access", "danger", "city", "city_key", "province" })
            table.AddColumn(optional, "text");
        table.AddColumn("facet", "integer").NotNull();
        table.AddColumn("owner_id", "uuid");
        table.AddColumn("likes", "integer").NotNull();
        table.AddColumn("gem", "integer").NotNull();
        table.AddColumn("created_at", "timestamp with time zone").NotNull();
        table.AddColumn("lon_lat", "point").NotNull();
        table.AddColumn("on_sphere", "cube").NotNull();
        // The box around its shape, if it has one.
        table.AddColumn("extent", "box");
        table.AddColumn("weight", "integer").NotNull();
        table.AddColumn("properties", "jsonb");
        table.AddColumn("title_keys", "tsvector").NotNull();
        table.AddColumn("all_keys", "tsvector").NotNull();

        Index(IndexMethod.btree, "likes", "id");
        Index(IndexMethod.btree, "gem", "id");
        Index(IndexMethod.btree, "created_at", "id");
        // So that a walk in any of these orders passes unwanted labels without reading their rows.
        foreach (var sort in table.Indexes)
            sort.IncludeColumns = ["facet"];
        Index(IndexMethod.btree, "facet");
        table.Indexes[^1].IncludeColumns = ["likes", "gem", "created_at", "id"];
        Index(IndexMethod.btree, "city_key", "likes", "id");
        Index(IndexMethod.btree, "province", "likes", "id");
        Index(IndexMethod.btree, "owner_id", "created_at", "id");
        Index(IndexMethod.gist, "lon_lat");
        Index(IndexMethod.gist, "on_sphere");
        Index(IndexMethod.gist, "extent");
        table.Indexes[^1].Predicate = "extent IS NOT NULL";
        Index(IndexMethod.gin, "title_keys");
        Index(IndexMethod.gin, "all_keys");
        return table;

        void Index(IndexMethod method, params string[] columns) =>
            table.Indexes.Add(new($"listing_by_{columns[0]}") { Method = method, Columns = columns });
    }

    /// <summary>How many places have each <see cref="Facet"/>.</summary>
    private static Table Facets()
    {
        var table = new Table(Named("facets"));
        table.AddColumn("facet", "integer").AsPrimaryKey();
        table.AddColumn("places", "integer").NotNull();
        return table;
    }

    /// <summary>Sums for each square of the map, which a write can add to and take from. Positions are in units of 10⁻⁷ degrees.</summary>
    private static Table Cells()
    {
        var table = new Table(Named("cells"));
        foreach (var key in new[] { "level", "x", "y" })
            table.AddColumn(key, "integer").AsPrimaryKey();
        table.AddColumn("category", "text").AsPrimaryKey();
        foreach (var sum in new[] { "places", "id_sum", "lon_sum", "lat_sum" })
            table.AddColumn(sum, "bigint").NotNull();
        return table;
    }

    /// <summary>Every key that a place has used: what a typo can be corrected to.</summary>
    private static Table Words()
    {
        var table = new Table(Named("words"));
        table.AddColumn("stem", "text").AsPrimaryKey();
        return table;
    }

    private static PostgresqlObjectName Named(string name) => new(Name, name, SchemaUtils.IdentifierUsage.General);
}
