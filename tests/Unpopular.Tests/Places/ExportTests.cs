namespace Unpopular.Tests.Places;

public sealed class ExportTests
{
    private static readonly string Source = Features
        .Collection(
            Features.Of(
                1,
                """{"type":"Point","coordinates":[24.123456789,42.7]}""",
                """{"title":"=1+1 & <b>мост</b>","description":"-Ред \"едно\";=2+2\n\n@две <br> &amp;","city":"'+Троян","category":"view","price":"free","access":"hard","danger":"low"}"""
            ),
            Features.Of(
                2,
                Features.Holed,
                """{"title":"Поляните","own":{"a":[1,"я"]},"url":"mine","placeId":"ChIJ"}"""
            ),
            Features.Of(3, """{"type":"LineString","coordinates":[[25,43],[25.1,43.1]]}""", """{"title":"Пътеката"}""")
        )
        .ToJsonString();

    private static readonly Lazy<Task<TestSite>> Site = TestRun.Shared(() =>
        Sites.WithAsync(Source, new() { Listens = true })
    );

    [Theory]
    [InlineData("geojson", null)]
    [InlineData("gpx", "waypoints")]
    [InlineData("kml", null)]
    [InlineData("csv", null)]
    public async Task Each_format_round_trips_and_opens_in_GDAL(string format, string? layer)
    {
        var site = await Site.Value;
        var file = (await site.Anyone.GetAsync($"/api/v1/places/export?format={format}"))
            .Expect(HttpStatusCode.OK)
            .Bytes;
        var read = ReadFile.Of(file);
        Assert.Equal(ReadFile.Of(Source).Places, read.Places);
        Assert.Empty(read.Warnings);
        Assert.Equal(3, (await site.ImportAsync(file)).Unchanged);
        Assert.Equal(
            ["Пътеката"],
            ReadFile
                .Of((await site.Anyone.GetAsync($"/export?format={format}&q=pateka")).Bytes)
                .Places.Select(place => place.Title)
        );

        using var folder = new TempFolder();
        File.WriteAllBytes(folder[$"places.{format}"], file);
        var features = await Gdal.ReadAsync([folder[$"places.{format}"], .. layer is null ? [] : new[] { layer }]);
        Assert.Equal((3, 24.123456789), (features.Count, (double)features[0]!["geometry"]!["coordinates"]![0]!));
        Assert.Contains("Поляните", features[1]!["properties"]!.AsObject().Select(property => $"{property.Value}"));
    }

    [Fact]
    public async Task No_cell_runs_as_a_formula_whichever_separator_Excel_expects()
    {
        var csv = await (await Site.Value).Anyone.GetAsync("/export?format=csv");
        Assert.Equal([0xEF, 0xBB, 0xBF], csv.Bytes[..3]);
        Assert.Contains("\"'=1+1 & <b>мост</b>\"", csv.Text);
        Assert.DoesNotMatch("[,;\n]\"?[-+=@]", csv.Text);
    }

    [Fact]
    public async Task GDAL_reads_the_OGC_service_across_pages_and_by_box()
    {
        var service = $"OAPIF:{(await Site.Value).Address}ogc";
        async Task<IEnumerable<string?>> ReadAsync(string field, params string[] more) =>
            (await Gdal.ReadAsync([service, "-oo", "PAGE_SIZE=2", .. more])).Select(feature =>
                (string?)feature!["properties"]![field]
            );

        Assert.Equal(["=1+1 & <b>мост</b>", "Поляните", "Пътеката"], await ReadAsync("title", "places"));
        Assert.Equal(["Пътеката"], await ReadAsync("title", "places", "-spat", "25.04", "43.04", "25.06", "43.06"));
        Assert.Equal(28, (await ReadAsync("name", "provinces")).Distinct().Count());
    }

    [Fact]
    public async Task The_OGC_service_keeps_to_the_standard()
    {
        var visitor = (await Site.Value).Anyone;
        var landing = (await visitor.JsonAsync("/ogc"))["links"]!.AsArray();
        foreach (var link in landing)
            Assert.StartsWith(
                ((string)link!["type"]!).Split(';')[0],
                (await visitor.GetAsync((string)link["href"]!)).Expect(HttpStatusCode.OK).Header("Content-Type")
            );
        Assert.Equal(["self", "service-desc", "conformance", "data"], landing.Select(link => (string?)link!["rel"]));

        (string Query, string Ids)[] cases =
        [
            ("places/items?limit=99999", "1 2 3"),
            ("places/items?bbox=25.25,42.15,0,25.26,42.16,9", ""),
            ("places/items?bbox=26,40,-170,45", "2"),
            ("places/items?datetime=../2020-01-01T00:00:00Z", ""),
            ("places/items?datetime=2020-01-01T00:00:00%2B02:00/..", "1 2 3"),
            ("provinces/items?bbox=27.9,43.2,27.9,43.21", "varna"),
        ];
        foreach (var (query, ids) in cases)
            Assert.Equal(
                (query, ids),
                (query, string.Join(' ', (await visitor.JsonAsync($"/ogc/collections/{query}")).Ids()))
            );
        foreach (var bad in new[] { "colour=red", "limit=0", "bbox=1,2,3", "datetime=today" })
            (await visitor.GetAsync($"/ogc/collections/places/items?{bad}")).ErrorOf(bad.Split('=')[0]);
        Assert.Equal(
            ["self", "collection"],
            (await visitor.JsonAsync("/ogc/collections/places/items/2"))["links"]!
                .AsArray()
                .Select(link => (string?)link!["rel"])
        );
        foreach (var missing in new[] { "rivers", "places/items/9" })
            Assert.StartsWith(
                "application/problem+json",
                (await visitor.GetAsync($"/ogc/collections/{missing}"))
                    .Expect(HttpStatusCode.NotFound)
                    .Header("Content-Type")
            );
    }
}
