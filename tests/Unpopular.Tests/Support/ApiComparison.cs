namespace Unpopular.Tests.Support;

/// <summary>Finds what would break a program that was written against one OpenAPI document and meets another.</summary>
internal sealed class ApiComparison(JsonNode before, JsonNode after)
{
    public IEnumerable<string> Breaks() =>
        OpenApiDocument
            .Operations(before)
            .SelectMany(old =>
                (
                    after["paths"]![old.Path]?[old.Method] is { } now ? OfOperation(old.Operation, now) : ["is gone"]
                ).Select(cause => $"{old.Method} {old.Path}: {cause}")
            );

    private static JsonObject Each(JsonNode? map) => map?.AsObject() ?? [];

    private static IEnumerable<string> Texts(JsonNode? list) => list?.AsArray().Select(item => $"{item}") ?? [];

    // As an object's schema, so that they are compared as a body's fields are.
    private static JsonObject Parameters(JsonNode operation)
    {
        var all = operation["parameters"]?.AsArray() ?? [];
        return new()
        {
            ["properties"] = new JsonObject(
                all.Select(one => KeyValuePair.Create($"{one!["name"]}", one["schema"]?.DeepClone()))
            ),
            ["required"] = new JsonArray([
                .. all.Where(one => (bool?)one!["required"] == true).Select(one => one!["name"]!.DeepClone()),
            ]),
        };
    }

    private IEnumerable<string> OfOperation(JsonNode old, JsonNode now) =>
        [
            .. old["security"] is null && now["security"] is not null ? ["needs a token"] : Array.Empty<string>(),
            .. OfSchema(Parameters(old), Parameters(now), "parameters", isInput: true),
            .. Each(old["requestBody"]?["content"])
                .SelectMany(type =>
                    OfSchema(
                        type.Value!["schema"],
                        now["requestBody"]?["content"]?[type.Key]?["schema"],
                        "body",
                        isInput: true
                    )
                ),
            .. Each(old["responses"])
                .Where(status => status.Key[0] == '2')
                .SelectMany(status =>
                    now["responses"]![status.Key] is not { } answer
                        ? [$"{status.Key} is gone"]
                        : Each(status.Value!["content"])
                            .SelectMany(type =>
                                OfSchema(
                                    type.Value!["schema"],
                                    answer["content"]?[type.Key]?["schema"],
                                    "answer",
                                    isInput: false
                                )
                            )
                ),
        ];

    private IEnumerable<string> OfSchema(JsonNode? oldSchema, JsonNode? newSchema, string at, bool isInput)
    {
        // A comment holds comments.
        if (oldSchema is null || at.Count(letter => letter == '.') > 6)
            return [];
        if (newSchema is null)
            return [$"{at} is gone"];
        var (old, now) = (OpenApiDocument.Resolve(before, oldSchema)!, OpenApiDocument.Resolve(after, newSchema)!);
        var (wasNullable, isNullable) = ((bool?)oldSchema["nullable"] == true, (bool?)newSchema["nullable"] == true);
        return
        [
            .. $"{old["type"]}" != $"{now["type"]}"
            || (isInput ? wasNullable && !isNullable : isNullable && !wasNullable)
                ? [$"{at} has another type"]
                : Array.Empty<string>(),
            .. now["enum"] is null
                ? []
                : Texts(old["enum"]).Except(Texts(now["enum"])).Select(value => $"{at} has lost {value}"),
            .. isInput
                ? Texts(now["required"]).Except(Texts(old["required"])).Select(name => $"{at}.{name} is required")
                : [],
            .. Each(old["properties"])
                .SelectMany(field =>
                    OfSchema(field.Value, now["properties"]?[field.Key], $"{at}.{field.Key}", isInput)
                ),
            .. OfSchema(old["items"], now["items"], $"{at}[]", isInput),
        ];
    }
}
