using System.Text.Json;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Gives a Feature's property as SQL on the listing, with the value that <see cref="FeatureText"/> writes.
/// </summary>
internal static class PropertyValues
{
    private static readonly string ProvinceNames = JsonSerializer.Serialize(
        Province.All.ToDictionary(province => province.Slug, province => province.Name.Bulgarian)
    );

    /// <summary>A custom property of the same name wins over ours.</summary>
    /// <exception cref="JsonFaultException">The property cannot be searched by.</exception>
    public static Sql Of(string name, JsonValueAt property)
    {
        if (name == "photos")
            throw property.Fault(T("По това не може да се търси.", "Cannot be searched by."));
        return $"coalesce(properties -> {name}, {Ours(name)}, 'null')";
    }

    private static Sql Ours(string name) =>
        name switch
        {
            "title" => $"to_jsonb(title)",
            "city" => $"to_jsonb(city)",
            "category" => $"to_jsonb(category)",
            FeatureProperties.Kind => $"to_jsonb(kind)",
            "price" => $"to_jsonb(price)",
            "access" => $"to_jsonb(access)",
            "danger" => $"to_jsonb(danger)",
            FeatureProperties.PlaceId => $"to_jsonb(id)",
            "province" => $"{ProvinceNames}::jsonb -> province",
            "latitude" => $"to_jsonb(lon_lat[1])",
            "longitude" => $"to_jsonb(lon_lat[0])",
            "likes" => $"to_jsonb(likes)",
            "author" => $"(select to_jsonb(name) from places.mt_doc_contributor member where member.id = owner_id)",
            "createdAt" => CreatedAtAsText(),
            "description" or "isFragile" => FromDocument($"data -> 'details' -> {name}"),
            "views" or "version" => FromDocument($"data -> {name}"),
            _ => $"null",
        };

    private static Sql FromDocument(Sql path) =>
        $"(select {path} from places.mt_doc_place place where place.id = listing.id)";

    // .NET writes a moment without the zeros that end its fraction of a second.
    private static Sql CreatedAtAsText()
    {
        Sql withMicroseconds = $"""to_char(created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US')""";
        return $"to_jsonb(rtrim(rtrim({withMicroseconds}, '0'), '.') || 'Z')";
    }
}
