namespace Unpopular.Tests.Support;

internal static class OpenApiDocument
{
    public const string Address = "/openapi/v1.json";

    public static IEnumerable<ApiOperation> Operations(JsonNode document)
    {
        foreach (var (path, methods) in document["paths"]!.AsObject())
        {
            foreach (var (method, definition) in methods!.AsObject())
                yield return new ApiOperation(path, method, definition!);
        }
    }

    /// <summary>The schema behind a reference, also one that is wrapped to be nullable.</summary>
    public static JsonNode? Resolve(JsonNode document, JsonNode? schema)
    {
        if ((string?)schema?["$ref"] is { } reference)
        {
            var name = reference.Split('/')[^1];
            return Resolve(document, document["components"]!["schemas"]![name]);
        }

        var wrapped = schema?["oneOf"] ?? schema?["allOf"];
        if (wrapped is JsonArray { Count: 1 })
            return Resolve(document, wrapped[0]);

        return schema;
    }
}
