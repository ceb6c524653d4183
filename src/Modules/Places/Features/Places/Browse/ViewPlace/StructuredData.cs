using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>Describes a place in the words of schema.org, for search engines.</summary>
internal static class StructuredData
{
    private const int DescriptionLength = 300;

    /// <summary>The result is safe inside a script element, because the site's JSON escapes angle brackets.</summary>
    public static HtmlString JsonLd(Place place, PublicAddress address)
    {
        var details = place.Details;
        bool? isFree = details.Price is null ? null : details.Price == Price.Free;
        var attraction = Thing(
            "TouristAttraction",
            ("@context", "https://schema.org"),
            ("name", details.Title),
            ("description", RichText.Teaser(details.Description, DescriptionLength)),
            ("url", address.Of(place.Path)),
            ("image", Images(place, address)),
            ("isAccessibleForFree", isFree),
            ("geo", Coordinates(details.Position)),
            ("address", PostalAddress(place))
        );
        return new HtmlString(JsonSerializer.Serialize(attraction, Json.Options));
    }

    private static JsonArray? Images(Place place, PublicAddress address)
    {
        if (place.Photos.Count == 0)
            return null;

        var urls = place.Photos.Select(photo => JsonValue.Create(address.Of(photo.Url)));
        return new JsonArray([.. urls]);
    }

    private static JsonObject Coordinates(Position position) =>
        Thing("GeoCoordinates", ("latitude", position.Latitude), ("longitude", position.Longitude));

    // Only a place in Bulgaria has a province.
    private static JsonObject PostalAddress(Place place) =>
        Thing(
            "PostalAddress",
            ("addressLocality", place.Details.City),
            ("addressRegion", Province.Find(place.Province)?.Name.ToString()),
            ("addressCountry", place.Province is null ? null : "BG")
        );

    /// <summary>Leaves out the properties that have no value.</summary>
    private static JsonObject Thing(string type, params (string Name, JsonNode? Value)[] properties)
    {
        var thing = new JsonObject { ["@type"] = type };
        foreach (var (name, value) in properties)
        {
            if (value is not null)
                thing[name] = value;
        }

        return thing;
    }
}
