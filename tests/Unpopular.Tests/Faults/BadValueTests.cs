using System.Net.Http.Json;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Faults;

/// <summary>Calls every operation in the OpenAPI document with values that are right in shape but for one or two.</summary>
public sealed class BadValueTests
{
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

    [Fact]
    public async Task No_generated_request_is_answered_with_a_server_error()
    {
        await using var site = await TestSite.StartAsync();
        var document = await site.Anyone.JsonAsync("/openapi/v1.json");
        var (admin, other) = (await site.NewMemberAsync(Role.Admin), await site.NewMemberAsync());
        var place = await other.AddPlaceAsync();
        await place.AddPhotoAsync(width: 60);
        await other.CommentAsync(place, "Първи.");
        await admin.Api.PostAsync("/api/v1/lists", new { name = "Лято" });

        var (faults, successes) = (new List<string>(), 0);
        // What deletes comes last, so that the others find something to work on.
        foreach (
            var (path, method, operation) in OpenApiDocument
                .Operations(document)
                .OrderBy(one => one.Method == "delete")
                .ThenByDescending(one => one.Path.Length)
        )
        {
            var parameters = operation["parameters"]?.AsArray() ?? [];
            var schema = operation["requestBody"]?["content"]?["application/json"]?["schema"];
            var fields = OpenApiDocument.Resolve(document, schema)?["properties"]?.AsObject() ?? [];
            var names = parameters
                .Select(one => (string)one!["name"]!)
                .Concat(fields.Select(field => field.Key))
                .ToList();
            foreach (
                var spoilt in names
                    .SelectMany(name => Enumerable.Repeat(name, name.Contains("assword") ? 1 : 5))
                    .Append("")
            )
            {
                var address = parameters.Aggregate($"{path}?", (url, one) =>
                    With(url, one!, (string)one!["name"]! == spoilt)
                );
                var body = schema is null
                    ? null
                    : new JsonObject(
                        fields.Select(field =>
                            KeyValuePair.Create(
                                field.Key,
                                field.Key == spoilt ? Bad() : Good(document, field.Key, field.Value)
                            )
                        )
                    );
                var answer = await admin.Api.SendAsync(
                    new(method.ToUpperInvariant()),
                    address,
                    body is null ? null : JsonContent.Create(body)
                );
                if ((int)answer.Status >= 500 && !address.Contains("/weather"))
                    faults.Add($"{method} {address} {body?.ToJsonString()}");
                if (answer.Response.IsSuccessStatusCode)
                    successes++;
                if (answer.Status == HttpStatusCode.Unauthorized && answer.Header("WWW-Authenticate") is not null)
                    admin = await site.NewMemberAsync(Role.Admin);
            }
        }

        Assert.Equal("", string.Join('\n', faults));
        Assert.InRange(successes, 100, int.MaxValue);
    }

    private string With(string url, JsonNode parameter, bool isSpoilt)
    {
        var name = (string)parameter["name"]!;
        var value = isSpoilt
            ? BadTexts[_random.Next(BadTexts.Length)]
            : parameter["schema"]?["enum"]?[0]?.ToString() ?? "1";
        // The server itself refuses a NUL in a path.
        return (string?)parameter["in"] == "path"
                ? url.Replace($"{{{name}}}", Uri.EscapeDataString(value.Replace('\0', '\u0001')))
            : isSpoilt || (bool?)parameter["required"] == true ? $"{url}{name}={Uri.EscapeDataString(value)}&"
            : url;
    }

    private JsonNode? Bad() =>
        _random.Next(2) == 0
            ? BadTexts[_random.Next(BadTexts.Length)]
            : JsonNode.Parse(BadJson[_random.Next(BadJson.Length)]);

    private static JsonNode? Good(JsonNode document, string name, JsonNode? schema) =>
        (name, OpenApiDocument.Resolve(document, schema)) switch
        {
            ("latitude", _) => 42.5,
            ("longitude", _) => 25.5,
            ("location" or "parentId" or "version", _) => null,
            ("geometry" or "line", _) => JsonNode.Parse(
                """{"type":"LineString","coordinates":[[25,42.2],[25.5,42.5]]}"""
            ),
            (_, var known) when known?["enum"]?[0] is { } choice => choice.DeepClone(),
            (_, var known) => (string?)known?["type"] switch
            {
                "string" => "Един обикновен текст за проба",
                "integer" or "number" => 1,
                "array" => new JsonArray(1),
                _ => null,
            },
        };
}
