namespace Unpopular.Tests.Places.Rebuilding;

/// <summary>A site with more places than one batch of a rebuild, among them hidden, fragile and liked ones.</summary>
public sealed class RebuiltSite : Fixture
{
    public static readonly string[] ListPaths =
    [
        "/api/v1/places",
        "/api/v1/places?sort=hidden-gems",
        "/api/v1/places?sort=newest&category=nature&price=free",
        "/api/v1/places?province=plovdiv&sort=oldest",
    ];

    private const int GeneratedPlaces = 520;

    private static readonly string[] OtherPaths =
    [
        "/api/v1/places?q=vodopad",
        "/api/v1/places?q=vodopda",
        "/api/v1/places?city=Sofia&near=42.7,23.3",
        "/api/v1/map/markers?view=22,41,29,44.5&zoom=7",
        "/api/v1/map/bounds?category=nature",
        "/ogc/collections/places/items?bbox=25,42.4,25.2,42.6",
        "/towns?city=so",
        "/sitemap.xml",
    ];

    private Person _reader = null!;

    public override async ValueTask InitializeAsync()
    {
        Site = await OwnAsync(TestSite.StartAsync());
        await Site.ImportAsync(
            Dump.Of([.. Sites.SamplePlaces, .. Enumerable.Range(100, GeneratedPlaces).Select(Make)])
        );

        _reader = await Site.NewMemberAsync();
        var shape = JsonNode.Parse("""{"type":"LineString","coordinates":[[25.1,42.5],[25.3,42.7]]}""");
        await _reader.AddPlaceAsync(
            new
            {
                title = "Пътека",
                location = "42.5, 25.1",
                shape,
            }
        );
        await _reader.AddPlaceAsync(
            new
            {
                title = "Гнездо",
                location = "42.4, 25.4",
                isFragile = true,
            }
        );
        var liked = await _reader.Api.PutAsync("/api/v1/places/3/like", new { });
        liked.Expect(HttpStatusCode.OK);
        await Site.SettleAsync();
    }

    public Task<List<string>> AnswersAsync() => AnswersAsync([.. ListPaths, .. OtherPaths]);

    /// <summary>Asks with a token, which no cache answers.</summary>
    public async Task<List<string>> AnswersAsync(string[] paths)
    {
        var answers = new List<string>();
        foreach (var path in paths)
        {
            var answer = await _reader.Api.GetAsync(path);
            answers.Add(answer.Expect(HttpStatusCode.OK).Text);
        }

        return answers;
    }

    /// <summary>Gives every row of the derived tables as text.</summary>
    public Task<List<string>> TablesAsync() =>
        Site.SqlAsync<string>(
            """
            select listing::text from places.listing
            union all select facets::text from places.facets where places <> 0
            union all select cells::text from places.cells where places <> 0
            union all select stem from places.words
            order by 1
            """
        );

    private static OldPlace Make(int id)
    {
        var random = new Random(id);
        var latitude = 42 + random.NextDouble();
        var longitude = 24 + (2 * random.NextDouble());
        return new OldPlace(id, $"Чешма {id}", FormattableString.Invariant($"{latitude:F5},{longitude:F5}"))
        {
            Category = random.Next(1, 7),
            Price = random.Next(5),
            Views = random.Next(400),
            IsVisible = random.Next(10) > 0,
        };
    }
}
