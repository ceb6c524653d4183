using Marten;
using Weasel.Postgresql;
using Weasel.Postgresql.Tables;

namespace Unpopular.Places.Catalog;

/// <summary>The module's documents. The tables that are derived from them are in <see cref="ListingSchema"/>.</summary>
internal static class PlacesSchema
{
    public const string Name = "places";

    public static void Configure(StoreOptions options)
    {
        Document<Place>(options)
            .Duplicate(place => place.OwnerId)
            .Duplicate(place => place.IsHidden)
            .Duplicate(place => place.FeatureKey)
            .Index(place => place.Details.IsFragile)
            .Duplicate(place => place.PhotoIds, "text[]", configure: index => index.Method = IndexMethod.gin);
        Document<MergedPlace>(options);
        Document<BinnedPlace>(options).Duplicate(binned => binned.OwnerId);
        Document<BinnedPhoto>(options).Duplicate(binned => binned.PlaceId).Duplicate(binned => binned.AuthorId);
        Document<Revision>(options).Duplicate(revision => revision.PlaceId);
        Document<Contributor>(options).Duplicate(contributor => contributor.Name);
        Document<Upload>(options).Duplicate(upload => upload.OwnerId);
        Document<Suggestion>(options)
            .Duplicate(suggestion => suggestion.PlaceId)
            .Duplicate(suggestion => suggestion.OwnerId)
            .Duplicate(suggestion => suggestion.AuthorId);
        Document<ImportDraft>(options);
        Document<DraftPage>(options).Duplicate(page => page.OwnerId);
        Document<ImportRecord>(options);

        options.Storage.ExtendedSchemaObjects.Add(new Sequence(Named("place_ids")));
    }

    public static PostgresqlObjectName Named(string name) => new(Name, name, SchemaUtils.IdentifierUsage.General);

    private static MartenRegistry.DocumentMappingExpression<TDocument> Document<TDocument>(StoreOptions options) =>
        options.Schema.For<TDocument>().DatabaseSchemaName(Name);
}
