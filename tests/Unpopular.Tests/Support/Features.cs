using System.Text;

namespace Unpopular.Tests.Support;

/// <summary>Writes, sends and reads GeoJSON features.</summary>
internal static class Features
{
    /// <summary>A square with a hole, and a triangle beside it.</summary>
    public const string Holed =
        """{"type":"MultiPolygon","coordinates":["""
        + "[[[25,42],[25,42.4],[25.4,42.4],[25.4,42],[25,42]],[[25.1,42.1],[25.3,42.1],[25.3,42.3],[25.1,42.1]]],"
        + "[[[26,42],[26.1,42],[26.123456789,42.1],[26,42]]]"
        + "]}";

    private const string OnlyATitle = """{"title":"Стара чешма"}""";

    public static JsonObject Of(JsonNode? id, string geometry, string properties = OnlyATitle) =>
        new()
        {
            ["type"] = "Feature",
            ["id"] = id,
            ["geometry"] = JsonNode.Parse(geometry),
            ["properties"] = JsonNode.Parse(properties),
        };

    public static JsonObject Point(JsonNode? id, string properties = OnlyATitle) =>
        Of(id, """{"type":"Point","coordinates":[25.5,42.5,812.5]}""", properties);

    public static JsonObject Collection(params IEnumerable<JsonObject> features) =>
        new() { ["type"] = "FeatureCollection", ["features"] = new JsonArray([.. features]) };

    public static Task<Answer> PostTextAsync(
        this Visitor visitor,
        string path,
        string json,
        params (string, string)[] headers
    )
    {
        var content = new StringContent(json, Encoding.UTF8, "application/geo+json");
        return visitor.SendAsync(HttpMethod.Post, path, content, headers);
    }

    public static List<string> Ids(this JsonNode collection) =>
        [.. collection["features"]!.AsArray().Select(feature => $"{feature!["id"]}")];
}
