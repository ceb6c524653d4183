using System.Text.Json.Nodes;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>What the service says about itself and its two collections.</summary>
internal sealed class OgcSite(PublicAddress address, Region region)
{
    public const string Places = "places";
    public const string OpenApiType = "application/vnd.oai.openapi+json;version=3.0";

    /// <summary>These name the parts of the standard that the service meets.</summary>
    public static readonly string[] ConformanceClasses =
    [
        "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/core",
        "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/geojson",
        "http://www.opengis.net/spec/ogcapi-features-1/1.0/conf/oas30",
    ];

    private const string Provinces = "provinces";
    private const string JsonType = "application/json";

    public OgcLink Link(string path, string relation, string type = JsonType) =>
        new(address.Of(ApiRoutes.Ogc + path), relation, type);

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
            Collections = new[] { PlacesCollection(), ProvincesCollection() },
        };

    public object Collection(string name) => name == Places ? PlacesCollection() : ProvincesCollection();

    /// <summary>Gives the service's own OpenAPI document, with this site as its server.</summary>
    public string Definition()
    {
        var document = EmbeddedFile.ReadJson<JsonObject>(typeof(PlacesModule), "ogc-openapi.json", Json.Options);
        document["servers"] = new JsonArray(new JsonObject { ["url"] = address.Of(ApiRoutes.Ogc) });
        return document.ToJsonString();
    }

    private object PlacesCollection() =>
        Describe(Places, T("Места", "Places"), T("Всички публични места.", "All public places."), region.Bounds);

    private object ProvincesCollection() =>
        Describe(
            Provinces,
            T("Области", "Provinces"),
            T("По данни на Natural Earth.", "From Natural Earth."),
            Region.Bulgaria.Bounds
        );

    private object Describe(string name, string title, string description, Bounds bounds)
    {
        double[] box = [bounds.West, bounds.South, bounds.East, bounds.North];
        return new
        {
            Id = name,
            Title = title,
            Description = description,
            ItemType = "feature",
            Extent = new { Spatial = new { Bbox = new[] { box } } },
            Links = new[]
            {
                Link($"/collections/{name}", "self"),
                Link($"/collections/{name}/items", "items", GeoJson.MediaType),
            },
        };
    }
}
