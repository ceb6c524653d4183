using System.Buffers;
using System.Text;
using System.Text.Json;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>Writes places as GeoJSON.</summary>
internal sealed class FeatureText(PublicAddress address)
{
    public const string CollectionStart = """{"type":"FeatureCollection","features":[""";

    private static readonly JsonWriterOptions Options = new() { Encoder = Json.Options.Encoder };

    /// <summary>With the id that its writer gave it, if any.</summary>
    public string InStore(AuthoredPlace found) => Write(found, found.Place.FeatureId);

    /// <summary>With the place's id, which is unique over all owners.</summary>
    public string OnSite(AuthoredPlace found) => Write(found, id: null);

    /// <summary>Adds members to the text of an object.</summary>
    public static string With(string json, object members) =>
        $"{json[..^1]},{JsonSerializer.Serialize(members, Json.Options)[1..]}";

    public static async IAsyncEnumerable<string> Collection(IAsyncEnumerable<string> features)
    {
        yield return CollectionStart;
        var separator = "\n";
        await foreach (var feature in features)
        {
            yield return separator + feature;
            separator = ",\n";
        }

        yield return "\n]}\n";
    }

    /// <summary>At most <paramref name="limit"/> places.</summary>
    /// <param name="ending">Gives the collection's other members, from the number of its features and the last id when there are more.</param>
    public static async IAsyncEnumerable<string> Page(
        IAsyncEnumerable<AuthoredPlace> places,
        int limit,
        Func<AuthoredPlace, string> write,
        Func<int, long?, object> ending
    )
    {
        yield return CollectionStart;
        var (count, lastId, hasMore) = (0, 0L, false);
        await foreach (var found in places)
        {
            if (hasMore = count == limit)
                break;
            yield return (count++ == 0 ? "" : ",") + write(found);
            lastId = found.Place.Id;
        }

        yield return With("]}", ending(count, hasMore ? lastId : null));
    }

    private string Write(AuthoredPlace found, string? id)
    {
        var (place, details) = (found.Place, found.Place.Details);
        var text = new ArrayBufferWriter<byte>(1024);
        using (var json = new Utf8JsonWriter(text, Options))
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WritePropertyName("id");
            json.WriteRawValue(id ?? $"{place.Id}", skipInputValidation: true);
            json.WritePropertyName("geometry");
            json.WriteRawValue(details.Shape ?? GeoJson.Write(details.Geometry), skipInputValidation: true);
            json.WritePropertyName("properties");
            JsonSerializer.Serialize(json, PropertiesOf(found), Json.Options);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(text.WrittenSpan);
    }

    private Dictionary<string, object?> PropertiesOf(AuthoredPlace found)
    {
        var (place, details) = (found.Place, found.Place.Details);
        var properties = new Dictionary<string, object?>
        {
            ["title"] = details.Title,
            ["description"] = details.Description,
            ["city"] = details.City,
            ["category"] = details.Category,
            ["price"] = details.Price,
            ["access"] = details.Access,
            ["danger"] = details.Danger,
            ["isFragile"] = details.IsFragile,
            [FeatureProperties.PlaceId] = place.Id,
            ["url"] = address.Of(place.Path),
            ["province"] = Province.Find(place.Province)?.Name.Bulgarian,
            ["latitude"] = details.Position.Latitude,
            ["longitude"] = details.Position.Longitude,
            ["photos"] = place.AsShown().Photos.Select(photo => address.Of(photo.Url)).ToArray(),
            ["likes"] = place.Likes,
            ["views"] = place.Views,
            ["author"] = found.Author,
            ["createdAt"] = place.CreatedAt.UtcDateTime,
            ["version"] = place.Version,
        };
        if (details.Properties is null)
            return properties;
        var custom = JsonElement.Parse(details.Properties).EnumerateObject().ToList();
        foreach (var own in custom)
            properties[own.Name] = own.Value;
        if (custom.Select(own => own.Name).Intersect(FeatureProperties.Derived).ToList() is [_, ..] hiding)
            properties[FeatureProperties.OwnNames] = hiding;
        return properties;
    }
}
