namespace Unpopular.Tests.Places;

public sealed class OgcTests
{
    [Fact]
    public async Task GDAL_reads_the_places_across_pages()
    {
        var titles = await ReadWithGdalAsync("title", "places");

        Assert.Equal([ThreeShapes.PointTitle, "Поляните", "Пътеката"], titles);
    }

    [Fact]
    public async Task GDAL_reads_the_places_in_a_box()
    {
        var titles = await ReadWithGdalAsync("title", "places", "-spat", "25.04", "43.04", "25.06", "43.06");

        Assert.Equal(["Пътеката"], titles);
    }

    [Fact]
    public async Task GDAL_reads_all_the_provinces()
    {
        var names = await ReadWithGdalAsync("name", "provinces");

        Assert.Equal(28, names.Distinct().Count());
    }

    [Theory]
    [InlineData("/ogc", "self service-desc conformance data")]
    [InlineData("/ogc/collections/places/items/2", "self collection")]
    public async Task A_resource_has_the_links_that_the_standard_asks_for(string path, string relations)
    {
        var answer = await GetAsync(path).ExpectAsync(HttpStatusCode.OK);

        var links = answer.Json["links"].AsArray();
        Assert.Equal(relations.Split(' '), links.Select(link => (string)link["rel"]));
    }

    [Fact]
    public async Task Each_link_of_the_landing_page_gives_the_type_that_it_promises()
    {
        var landing = await GetAsync("/ogc").ExpectAsync(HttpStatusCode.OK);

        foreach (var link in landing.Json["links"].AsArray())
        {
            var typeWithoutParameters = $"{link["type"]}".Split(';')[0];
            var target = await GetAsync((string)link["href"]).ExpectAsync(HttpStatusCode.OK);
            Assert.StartsWith(typeWithoutParameters, target.Header("Content-Type"));
        }
    }

    [Theory]
    [InlineData("places/items?limit=99999", "1 2 3")]
    [InlineData("places/items?bbox=25.25,42.15,0,25.26,42.16,9", "")]
    [InlineData("places/items?bbox=26,40,-170,45", "2")]
    [InlineData("places/items?datetime=../2020-01-01T00:00:00Z", "")]
    [InlineData("places/items?datetime=2020-01-01T00:00:00%2B02:00/..", "1 2 3")]
    [InlineData("provinces/items?bbox=27.9,43.2,27.9,43.21", "varna")]
    public async Task Items_are_filtered_as_the_standard_says(string query, string ids)
    {
        var answer = await GetAsync($"/ogc/collections/{query}").ExpectAsync(HttpStatusCode.OK);

        Assert.Equal(ids, string.Join(' ', answer.Json.Ids()));
    }

    [Theory]
    [InlineData("colour", "red")]
    [InlineData("limit", "0")]
    [InlineData("bbox", "1,2,3")]
    [InlineData("datetime", "today")]
    public async Task A_bad_parameter_is_named(string name, string value)
    {
        var answer = await GetAsync($"/ogc/collections/places/items?{name}={value}");

        answer.ErrorOf(name);
    }

    [Theory]
    [InlineData("rivers")]
    [InlineData("places/items/9")]
    public async Task What_is_missing_is_answered_with_a_problem(string path)
    {
        var answer = await GetAsync($"/ogc/collections/{path}");

        Assert.StartsWith("application/problem+json", answer.Expect(HttpStatusCode.NotFound).Header("Content-Type"));
    }

    private static async Task<Answer> GetAsync(string path)
    {
        var site = await ThreeShapes.Site;
        return await site.Anyone.GetAsync(path);
    }

    /// <summary>Gives one property of each feature. The pages hold two, so that GDAL must follow their links.</summary>
    private static async Task<List<string>> ReadWithGdalAsync(string property, params string[] layerAndOptions)
    {
        var site = await ThreeShapes.Site;
        var features = await Gdal.ReadAsync([$"OAPIF:{site.Address}ogc", "-oo", "PAGE_SIZE=2", .. layerAndOptions]);
        return [.. features.Select(feature => (string)feature["properties"][property])];
    }
}
