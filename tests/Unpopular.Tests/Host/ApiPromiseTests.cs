using System.Text.Encodings.Web;

namespace Unpopular.Tests.Host;

public sealed class ApiPromiseTests
{
    private static readonly string Committed = Path.Combine(Files.Repository, "docs/openapi.json");

    [Fact]
    public async Task The_API_keeps_all_that_the_committed_document_promises_and_the_document_is_whole()
    {
        var (promised, served) = (Read(), await (await Sites.Sample).Anyone.JsonAsync("/openapi/v1.json"));
        served.AsObject().Remove("servers");
        Assert.Equal("", string.Join('\n', new ApiComparison(promised, served).Breaks()));

        if (JsonNode.DeepEquals(promised, served))
            return;
        await File.WriteAllTextAsync(
            Committed,
            served.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n"
        );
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
    public void A_breaking_change_is_named(string old, string changed, string named)
    {
        var text = File.ReadAllText(Committed).Replace("\"required\": true,", "").Replace(old, changed);
        Assert.Contains(named, new ApiComparison(Read(), JsonNode.Parse(text)!).Breaks());
    }

    private static JsonNode Read() => JsonNode.Parse(File.ReadAllText(Committed))!;
}
