using System.Text.Json.Nodes;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ServeOgc;

internal sealed record OgcLink(string Href, string Rel, string Type);

/// <summary>What the service says about itself.</summary>
internal sealed class OgcSite(PublicAddress address, Region region)
{
    public const string Places = "places";
    public const string JsonType = "application/json";
    public const string OpenApiType = "application/vnd.oai.openapi+json;version=3.0";

    public static readonly string[] Classes =
    [
        .. "core geojson oas30"
            .Split(' ')
            .Select(name => $"http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/{name}"),
    ];

    public OgcLink Link(string path, string rel, string type = JsonType) =>
        new(address.Of(ApiRoutes.Ogc + path), rel, type);

    public object Landing() =>
        new
        {
            Title = SiteName,
            Description = T($"Малко познати места в {region.Name}", $"Little-known places in {region.Name}"),
            Links = new[]
            {
                Link("", "self"),
                Link("/api", "service-desc", OpenApiType),
                Link("/conformance", "conformance"),
                Link("/collections", "data"),
            },
        };

    public object Collections() =>
        new
        {
            Links = new[] { Link("/collections", "self") },
            Collections = new[] { Collection(Places), Collection("provinces") },
        };

    public object Collection(string name)
    {
        var box = (name == Places ? region : Region.Bulgaria).Bounds;
        return new
        {
            Id = name,
            Title = name == Places ? T("Места", "Places") : T("Области", "Provinces"),
            Description = name == Places
                ? T("Всички публични места.", "All public places.")
                : T("По данни на Natural Earth.", "From Natural Earth."),
            ItemType = "feature",
            Extent = new { Spatial = new { Bbox = new[] { new[] { box.West, box.South, box.East, box.North } } } },
            Links = new[]
            {
                Link($"/collections/{name}", "self"),
                Link($"/collections/{name}/items", "items", GeoJson.MediaType),
            },
        };
    }

    public string Definition()
    {
        var document = EmbeddedFile.ReadJson<JsonObject>(typeof(PlacesModule), "ogc-openapi.json", Json.Options);
        document["servers"] = new JsonArray(new JsonObject { ["url"] = address.Of(ApiRoutes.Ogc) });
        return document.ToJsonString();
    }
}
