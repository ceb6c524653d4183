namespace Unpopular.Tests.Support;

internal static class OpenApiDocument
{
    public static IEnumerable<(string Path, string Method, JsonNode Operation)> Operations(JsonNode document) =>
        document["paths"]!
            .AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => (path.Key, method.Key, method.Value!)));

    /// <summary>The schema behind a reference, also one that is wrapped to be nullable.</summary>
    public static JsonNode? Resolve(JsonNode document, JsonNode? schema) =>
        (string?)schema?["$ref"] is { } reference
            ? Resolve(document, document["components"]!["schemas"]![reference.Split('/')[^1]])
        : (schema?["oneOf"] ?? schema?["allOf"]) is JsonArray { Count: 1 } only ? Resolve(document, only[0])
        : schema;
}
