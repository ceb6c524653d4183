namespace Unpopular.Tests.Faults;

/// <summary>Makes requests for every operation of an OpenAPI document. They are seeded, so a failure repeats.</summary>
internal sealed class BadRequests(JsonNode document)
{
    private const int TriesPerValue = 5;

    private static readonly string[] BadTexts =
    [
        "",
        " ",
        "\0",
        "-1",
        "0",
        "99999999999999999999",
        "9223372036854775807",
        "NaN",
        "1e999",
        "'; --",
        "%",
        "¤",
        "a:* & !(",
        "\u202e\ufffe",
        "😀",
        "0001-01-01",
        "9999-12-31",
        "1,2,3,4",
        "180,90,-180,-90",
        "90,180",
        "00000000-0000-0000-0000-000000000000",
        new('я', 300),
    ];

    private static readonly string[] BadJson =
    [
        "null",
        "true",
        "-1",
        "1e308",
        "9223372036854775807",
        "0.5",
        "[]",
        "[null]",
        "[[]]",
        "{}",
        """{"type":null}""",
        """{"type":"Polygon","coordinates":[[]]}""",
    ];

    private readonly Random _random = new(10);

    public IEnumerable<Request> All()
    {
        // What deletes comes last, and a whole after its parts, so that the others find something to work on.
        var operations = OpenApiDocument
            .Operations(document)
            .OrderBy(operation => operation.Method == "delete")
            .ThenByDescending(operation => operation.Path.Length);

        return operations.SelectMany(RequestsFor);
    }

    /// <summary>Spoils each parameter and field in turn, and at last none.</summary>
    private IEnumerable<Request> RequestsFor(ApiOperation operation)
    {
        var fields = FieldsOf(operation);
        var parameterNames = operation.Parameters.Select(parameter => (string)parameter["name"]!);
        var fieldNames = fields?.Select(field => field.Key) ?? [];

        foreach (var name in parameterNames.Concat(fieldNames))
        {
            // Each password costs a slow hash.
            var tries = name.Contains("password", StringComparison.OrdinalIgnoreCase) ? 1 : TriesPerValue;
            for (var i = 0; i < tries; i++)
                yield return new Request(operation.HttpMethod, Address(operation, name), Body(fields, name));
        }

        yield return new Request(operation.HttpMethod, Address(operation, spoilt: null), Body(fields, spoilt: null));
    }

    /// <summary>Gives null for an operation that takes no JSON.</summary>
    private JsonObject? FieldsOf(ApiOperation operation)
    {
        if (operation.Body?["content"]?["application/json"]?["schema"] is not { } schema)
            return null;

        return OpenApiDocument.Resolve(document, schema)?["properties"]?.AsObject() ?? [];
    }

    private string Address(ApiOperation operation, string? spoilt)
    {
        var path = operation.Path;
        var query = new List<string>();
        foreach (var parameter in operation.Parameters)
        {
            var name = (string)parameter["name"]!;
            var value = name == spoilt ? AnyOf(BadTexts) : GoodParameter(parameter);

            if ((string?)parameter["in"] == "path")
                path = path.Replace($"{{{name}}}", EscapeForPath(value));
            else if (name == spoilt || (bool?)parameter["required"] == true)
                query.Add($"{name}={Uri.EscapeDataString(value)}");
        }

        return $"{path}?{string.Join('&', query)}";
    }

    private JsonObject? Body(JsonObject? fields, string? spoilt)
    {
        if (fields is null)
            return null;

        var body = new JsonObject();
        foreach (var (name, schema) in fields)
            body[name] = name == spoilt ? BadField() : GoodField(name, schema);

        return body;
    }

    private JsonNode? BadField()
    {
        var isText = _random.Next(2) == 0;
        return isText ? AnyOf(BadTexts) : JsonNode.Parse(AnyOf(BadJson));
    }

    private JsonNode? GoodField(string name, JsonNode? schema) =>
        name switch
        {
            "latitude" => 42.5,
            "longitude" => 25.5,
            "location" or "parentId" or "version" => null,
            "geometry" or "line" => JsonNode.Parse("""{"type":"LineString","coordinates":[[25,42.2],[25.5,42.5]]}"""),
            _ => GoodValue(OpenApiDocument.Resolve(document, schema)),
        };

    private static JsonNode? GoodValue(JsonNode? schema)
    {
        if (schema?["enum"]?[0] is { } firstChoice)
            return firstChoice.DeepClone();

        return (string?)schema?["type"] switch
        {
            "string" => "Един обикновен текст за проба",
            "integer" or "number" => 1,
            "array" => new JsonArray(1),
            _ => null,
        };
    }

    private static string GoodParameter(JsonNode parameter) => parameter["schema"]?["enum"]?[0]?.ToString() ?? "1";

    // The web server itself refuses a NUL in a path, so another control character takes its place.
    private static string EscapeForPath(string value) => Uri.EscapeDataString(value.Replace('\0', '\u0001'));

    private string AnyOf(string[] choices) => choices[_random.Next(choices.Length)];

    internal sealed record Request(HttpMethod Method, string Address, JsonObject? Body);
}
