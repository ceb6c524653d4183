namespace Unpopular.Tests.Host;

public sealed class ApiReferenceTests
{
    [Fact]
    public async Task OpenApi_spells_choices_as_the_api_does()
    {
        var document = await ReadDocumentAsync();

        var choices = document["components"]!["schemas"]!["Category"]!["enum"]!.AsArray();

        Assert.Equal(["building", "view", "nature", "art", "venue", "other"], choices.GetValues<string>());
    }

    [Fact]
    public async Task OpenApi_describes_every_field_of_a_place()
    {
        var site = await Sites.Sample;
        var document = await ReadDocumentAsync();

        var place = await site.Anyone.JsonAsync("/api/v1/places/1");

        var described = document["components"]!["schemas"]!["Place"]!["properties"]!;
        Assert.Empty(FieldNames(place).Except(FieldNames(described)));
    }

    [Fact]
    public async Task OpenApi_names_the_parameters_of_the_list()
    {
        const string Expected =
            "q asTyped kind category price access danger city province near radiusKm bbox author collection "
            + "sort limit cursor";
        var document = await ReadDocumentAsync();

        var parameters = document["paths"]!["/api/v1/places"]!["get"]!["parameters"]!.AsArray();

        Assert.Equal(Expected.Split(' '), parameters.Select(parameter => (string)parameter!["name"]!));
    }

    [Fact]
    public async Task The_reference_lists_every_operation()
    {
        var site = await Sites.Sample;
        var document = await ReadDocumentAsync();

        var page = await site.Anyone.PageAsync("/api");

        Assert.Equal(OpenApiDocument.Operations(document).Count(), page.QuerySelectorAll(".operation").Length);
    }

    [Fact]
    public async Task The_reference_s_examples_work()
    {
        var site = await Sites.Sample;
        var page = await site.Anyone.PageAsync("/api");

        var examples = page.QuerySelectorAll(".operation .quiet-link");

        Assert.NotEmpty(examples);
        foreach (var example in examples)
            await site.Anyone.GetAsync(example.GetAttribute("href")!).ExpectAsync(HttpStatusCode.OK);
    }

    private static IEnumerable<string> FieldNames(JsonNode json) => json.AsObject().Select(field => field.Key);

    private static async Task<JsonNode> ReadDocumentAsync()
    {
        var site = await Sites.Sample;
        return await site.Anyone.JsonAsync(OpenApiDocument.Address);
    }
}
