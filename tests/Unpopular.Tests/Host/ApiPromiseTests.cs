using System.Text.Encodings.Web;
using System.Text.Json;

namespace Unpopular.Tests.Host;

public sealed class ApiPromiseTests
{
    private static readonly string Committed = Path.Combine(Files.Repository, "docs/openapi.json");

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Fact]
    public async Task The_committed_document_is_the_API_as_served()
    {
        var site = await Sites.Sample;
        var promised = ReadCommitted();

        var served = await site.Anyone.JsonAsync(OpenApiDocument.Address);
        served.AsObject().Remove("servers");

        var breaks = new ApiComparison(promised, served).Breaks();
        Assert.Equal("", string.Join('\n', breaks));
        if (JsonNode.DeepEquals(promised, served))
            return;

        await File.WriteAllTextAsync(Committed, served.ToJsonString(Readable) + "\n");
        Assert.Fail("The API has grown, and breaks nothing. docs/openapi.json was rewritten: commit it.");
    }

    [Theory]
    [InlineData("\"/api/v1/locations/parse\"", "\"/api/v1/locations/read\"", "get /api/v1/locations/parse: is gone")]
    [InlineData("\"totalIsCapped\"", "\"isCapped\"", "get /api/v1/places: answer.totalIsCapped is gone")]
    [InlineData("\"radiusKm\"", "\"radius\"", "get /api/v1/places: parameters.radiusKm is gone")]
    [InlineData("\"wheelchair\"", "\"step-free\"", "get /api/v1/places: parameters.access[] has lost wheelchair")]
    [InlineData("\"integer\"", "\"string\"", "get /api/v1/places: answer.items[].likes has another type")]
    [InlineData(
        "\"in\": \"query\"",
        "\"in\": \"query\", \"required\": true, \"x\": 0",
        "get /api/v1/places: parameters.q is required"
    )]
    public void A_breaking_change_is_named(string oldText, string newText, string expectedBreak)
    {
        // One case adds "required", which an object must not hold twice.
        var withoutRequired = File.ReadAllText(Committed).Replace("\"required\": true,", "");
        var changed = JsonNode.Parse(withoutRequired.Replace(oldText, newText))!;

        var breaks = new ApiComparison(ReadCommitted(), changed).Breaks();

        Assert.Contains(expectedBreak, breaks);
    }

    private static JsonNode ReadCommitted() => JsonNode.Parse(File.ReadAllText(Committed))!;
}
