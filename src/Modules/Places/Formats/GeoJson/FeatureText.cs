using System.Buffers;
using System.Text;
using System.Text.Json;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>Writes a place as a GeoJSON Feature.</summary>
internal sealed class FeatureText(PublicAddress address)
{
    private const int UsualBytes = 1024;

    private static readonly JsonWriterOptions Options = new() { Encoder = Json.Options.Encoder };

    /// <summary>Writes it with the id that its owner gave it in the Feature store, if it has one.</summary>
    public string InStore(AuthoredPlace found) => Write(found, found.Place.FeatureId);

    /// <summary>Writes it with the place's id, which is unique over all owners.</summary>
    public string OnSite(AuthoredPlace found) => Write(found, ownId: null);

    private static void AddCustom(Dictionary<string, object?> properties, string customJson)
    {
        var custom = JsonElement.Parse(customJson).EnumerateObject().ToList();
        foreach (var property in custom)
            properties[property.Name] = property.Value;

        var clashingNames = custom.Select(property => property.Name).Intersect(FeatureProperties.Derived).ToList();
        if (clashingNames.Count > 0)
            properties[FeatureProperties.OwnNames] = clashingNames;
    }

    private string Write(AuthoredPlace found, string? ownId)
    {
        var details = found.Place.Details;
        var id = ownId ?? $"{found.Place.Id}";
        var geometry = details.Shape ?? GeoJson.Write(details.Geometry);
        var properties = OurPropertiesOf(found);
        if (details.Properties is not null)
            AddCustom(properties, details.Properties);

        var bytes = new ArrayBufferWriter<byte>(UsualBytes);
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WritePropertyName("id");
            json.WriteRawValue(id, skipInputValidation: true);
            json.WritePropertyName("geometry");
            json.WriteRawValue(geometry, skipInputValidation: true);
            json.WritePropertyName("properties");
            JsonSerializer.Serialize(json, properties, Json.Options);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private Dictionary<string, object?> OurPropertiesOf(AuthoredPlace found)
    {
        var place = found.Place;
        var details = place.Details;
        return new Dictionary<string, object?>
        {
            ["title"] = details.Title,
            ["description"] = details.Description,
            ["city"] = details.City,
            ["category"] = details.Category,
            [FeatureProperties.Kind] = details.Kind,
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
    }
}
