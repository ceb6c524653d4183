namespace Unpopular.Tests.Support;

/// <summary>Finds what would break a program that was written for one OpenAPI document and meets another.</summary>
internal sealed class ApiComparison(JsonNode before, JsonNode after)
{
    // A schema may hold itself, as a comment holds its replies, so the comparison must stop somewhere.
    private const int DeepestField = 6;

    public IEnumerable<string> Breaks()
    {
        foreach (var old in OpenApiDocument.Operations(before))
        {
            foreach (var cause in BreaksOf(old))
                yield return $"{old.Method} {old.Path}: {cause}";
        }
    }

    private List<string> BreaksOf(ApiOperation old)
    {
        if (after["paths"]![old.Path]?[old.Method] is not { } definition)
            return ["is gone"];

        var now = old with { Definition = definition };
        var breaks = new List<string>();
        if (old.Definition["security"] is null && now.Definition["security"] is not null)
            breaks.Add("needs a token");

        breaks.AddRange(SchemaBreaks(ParametersAsSchema(old), ParametersAsSchema(now), "parameters", isInput: true));
        breaks.AddRange(ContentBreaks(old.Body, now.Body, "body", isInput: true));
        breaks.AddRange(AnswerBreaks(old, now));
        return breaks;
    }

    private List<string> AnswerBreaks(ApiOperation old, ApiOperation now)
    {
        var breaks = new List<string>();
        var successes = EntriesOf(old.Definition["responses"]).Where(answer => answer.Key.StartsWith('2'));
        foreach (var (status, oldAnswer) in successes)
        {
            var newAnswer = now.Definition["responses"]![status];
            if (newAnswer is null)
                breaks.Add($"{status} is gone");
            else
                breaks.AddRange(ContentBreaks(oldAnswer, newAnswer, "answer", isInput: false));
        }

        return breaks;
    }

    /// <summary>Compares a request's or an answer's body in each of its media types.</summary>
    private List<string> ContentBreaks(JsonNode? oldBody, JsonNode? newBody, string at, bool isInput)
    {
        var breaks = new List<string>();
        foreach (var (mediaType, oldContent) in EntriesOf(oldBody?["content"]))
        {
            var newContent = newBody?["content"]?[mediaType];
            breaks.AddRange(SchemaBreaks(oldContent!["schema"], newContent?["schema"], at, isInput));
        }

        return breaks;
    }

    private List<string> SchemaBreaks(JsonNode? oldSchema, JsonNode? newSchema, string at, bool isInput)
    {
        var depth = at.Count(letter => letter == '.');
        if (oldSchema is null || depth > DeepestField)
            return [];
        if (newSchema is null)
            return [$"{at} is gone"];

        var old = OpenApiDocument.Resolve(before, oldSchema)!;
        var now = OpenApiDocument.Resolve(after, newSchema)!;
        var breaks = new List<string>();

        if ($"{old["type"]}" != $"{now["type"]}" || NullBreaks(oldSchema, newSchema, isInput))
            breaks.Add($"{at} has another type");
        if (now["enum"] is not null)
            breaks.AddRange(OnlyIn(old["enum"], now["enum"]).Select(value => $"{at} has lost {value}"));
        if (isInput)
            breaks.AddRange(OnlyIn(now["required"], old["required"]).Select(name => $"{at}.{name} is required"));

        foreach (var (name, oldField) in EntriesOf(old["properties"]))
            breaks.AddRange(SchemaBreaks(oldField, now["properties"]?[name], $"{at}.{name}", isInput));
        breaks.AddRange(SchemaBreaks(old["items"], now["items"], $"{at}[]", isInput));
        return breaks;
    }

    /// <summary>An input must go on taking null, and an answer must not begin to give it.</summary>
    private static bool NullBreaks(JsonNode oldSchema, JsonNode newSchema, bool isInput)
    {
        var wasNullable = (bool?)oldSchema["nullable"] == true;
        var isNullable = (bool?)newSchema["nullable"] == true;
        if (isInput)
            return wasNullable && !isNullable;

        return isNullable && !wasNullable;
    }

    /// <summary>Gives the parameters as an object's schema, so that they are compared as a body's fields are.</summary>
    private static JsonObject ParametersAsSchema(ApiOperation operation)
    {
        var properties = new JsonObject();
        var required = new JsonArray();
        foreach (var parameter in operation.Parameters)
        {
            var name = (string)parameter["name"]!;
            properties[name] = parameter["schema"]?.DeepClone();
            if ((bool?)parameter["required"] == true)
                required.Add(name);
        }

        return new JsonObject { ["properties"] = properties, ["required"] = required };
    }

    private static JsonObject EntriesOf(JsonNode? map) => map?.AsObject() ?? [];

    private static IEnumerable<string> OnlyIn(JsonNode? list, JsonNode? otherList) =>
        TextsOf(list).Except(TextsOf(otherList));

    private static IEnumerable<string> TextsOf(JsonNode? list) => list?.AsArray().Select(item => $"{item}") ?? [];
}
