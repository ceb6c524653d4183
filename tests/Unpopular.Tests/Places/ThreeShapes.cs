namespace Unpopular.Tests.Places;

/// <summary>A point whose texts look like formulas and markup, an area with a hole, and a trail.</summary>
internal static class ThreeShapes
{
    public const string PointTitle = "=1+1 & <b>мост</b>";

    private const string PointProperties = $$"""
        {
          "title": "{{PointTitle}}",
          "description": "-Ред \"едно\";=2+2\n\n@две <br> &amp;",
          "city": "'+Троян",
          "category": "view", "price": "free", "access": "hard", "danger": "low"
        }
        """;

    private const string AreaProperties = """{"title":"Поляните","own":{"a":[1,"я"]},"url":"mine","placeId":"ChIJ"}""";

    // The site listens on a port, so that GDAL can reach it.
    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(() =>
        Sites.WithAsync(GeoJson, new() { Listens = true })
    );

    public static string GeoJson
    {
        get
        {
            var point = Features.Of(1, """{"type":"Point","coordinates":[24.123456789,42.7]}""", PointProperties);
            var area = Features.Of(2, Features.Holed, AreaProperties);
            var trail = Features.Of(
                3,
                """{"type":"LineString","coordinates":[[25,43],[25.1,43.1]]}""",
                """{"title":"Пътеката"}"""
            );
            return Features.Collection(point, area, trail).ToJsonString();
        }
    }

    public static Task<TestSite> Site => Started.Value;
}
