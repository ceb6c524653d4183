using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>The place in schema.org's words, for search engines.</summary>
internal static class StructuredData
{
    /// <summary>Safe inside a script element, because the site's JSON escapes angle brackets.</summary>
    public static HtmlString JsonLd(Place place, PublicAddress address)
    {
        var details = place.Details;
        var data = Thing(
            "TouristAttraction",
            ("@context", "https://schema.org"),
            ("name", details.Title),
            ("description", RichText.Teaser(details.Description, 300)),
            ("url", address.Of(place.Path)),
            (
                "image",
                place.Photos.Count == 0
                    ? null
                    : new JsonArray([.. place.Photos.Select(photo => JsonValue.Create(address.Of(photo.Url)))])
            ),
            ("isAccessibleForFree", details.Price is null ? null : details.Price == Price.Free),
            (
                "geo",
                Thing(
                    "GeoCoordinates",
                    ("latitude", details.Position.Latitude),
                    ("longitude", details.Position.Longitude)
                )
            ),
            (
                "address",
                Thing(
                    "PostalAddress",
                    ("addressLocality", details.City),
                    ("addressRegion", Province.Find(place.Province)?.Name.ToString()),
                    ("addressCountry", place.Province is null ? null : "BG")
                )
            )
        );
        return new(JsonSerializer.Serialize(data, Json.Options));
    }

    private static JsonObject Thing(string type, params (string Name, JsonNode? Value)[] properties) =>
        new(
            properties
                .Where(property => property.Value is not null)
                .Prepend((Name: "@type", Value: type))
                .Select(property => KeyValuePair.Create(property.Name, property.Value))
        );
}
