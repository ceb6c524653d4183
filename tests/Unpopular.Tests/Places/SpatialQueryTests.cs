using NetTopologySuite.Geometries;
using Unpopular.Places.Formats;

namespace Unpopular.Tests.Places;

public sealed class SpatialQueryTests(SpatialQueryTests.RandomFeatures stored)
    : IClassFixture<SpatialQueryTests.RandomFeatures>
{
    private const string Store = "/api/v1/features";

    private TestSite Site => stored.Site;

    [Fact]
    public async Task Both_queries_agree_with_brute_force_page_by_page()
    {
        foreach (var query in stored.Queries)
            Assert.Equal(query.ExpectedIds, await AskPageByPageAsync(query));
    }

    [Fact]
    public async Task Both_queries_agree_with_brute_force_as_a_stream()
    {
        foreach (var query in stored.Queries)
            Assert.Equal(query.ExpectedIds, await AskForStreamAsync(query));
    }

    [Fact]
    public async Task An_export_is_whole_when_the_index_finds_more_than_it_gives_at_once()
    {
        await Site.SqlAsync<int>(
            """
            insert into places.listing
                (id, title, category, facet, likes, gem, created_at, lon_lat, on_sphere, weight, title_keys, all_keys)
            select 1000 + n, title, category, facet, likes, gem, created_at, lon_lat, on_sphere, weight, title_keys,
                all_keys
            from places.listing, generate_series(1, 10000) n
            where id = 1
            """
        );

        var export = await Site.Anyone.GetAsync("/api/v1/places/export");

        // The other tests must not meet the copies.
        await Site.SqlAsync<int>("delete from places.listing where id > 1000");
        Assert.Equal(stored.Count, export.Expect(HttpStatusCode.OK).Json.Ids().Distinct().Count());
    }

    private async Task<List<string>> AskPageByPageAsync(Query query)
    {
        var ids = new List<string>();
        var cursor = "";
        while (cursor is not null)
        {
            var answer = await Site.Anyone.PostTextAsync($"{query.Path}?limit=7&cursor={cursor}", query.Body);
            var page = answer.Expect(HttpStatusCode.OK).Json;
            ids.AddRange(page.Ids());
            cursor = (string?)page["next"];
        }

        return ids;
    }

    private async Task<List<string>> AskForStreamAsync(Query query)
    {
        const char RecordStart = '\u001e';

        var answer = await Site.Anyone.PostTextAsync(query.Path, query.Body, ("Accept", "application/geo+json-seq"));

        var records = answer.Expect(HttpStatusCode.OK).Text.Split(RecordStart).Skip(1);
        return [.. records.Select(record => $"{JsonNode.Parse(record)["id"]}")];
    }

    internal sealed record Query(string Path, string Body, List<string> ExpectedIds);

    private sealed record RankedShape(int Id, Geometry Geometry, int Rank);

    /// <summary>About 300 random Features, and random queries with the answers that brute force gives.</summary>
    public sealed class RandomFeatures : Fixture
    {
        private readonly Random _random = new(20_220_125);
        private List<RankedShape> _shapes;

        internal int Count => _shapes.Count;

        internal List<Query> Queries { get; } = [];

        public override async ValueTask InitializeAsync()
        {
            var drawn = Enumerable.Range(0, 300).Select(id => new RankedShape(id, Shape(), _random.Next(5)));
            _shapes = [.. drawn.Where(shape => !shape.Geometry.IsEmpty)];

            Site = await OwnAsync(TestSite.StartAsync());
            var owner = await Site.NewMemberAsync();
            var collection = Features.Collection(_shapes.Select(AsFeature));
            await owner.Api.PostAsync(Store, collection).ExpectAsync(HttpStatusCode.Created);

            for (var i = 0; i < 40; i++)
            {
                AddQuery("within", (stored, given) => stored.Within(given));
                AddQuery("contains", (stored, given) => stored.Contains(given));
            }

            // The comparison says little unless the queries find much.
            Assert.InRange(Queries.Sum(query => query.ExpectedIds.Count), 300, int.MaxValue);
        }

        private static JsonObject AsFeature(RankedShape shape) =>
            Features.Of(shape.Id, GeoJson.Write(shape.Geometry), $$"""{"title":"Място","rank":{{shape.Rank}}}""");

        private void AddQuery(string relation, Func<Geometry, Geometry, bool> holds)
        {
            var given = Shape();
            var leastRank = _random.Next(3);
            if (given.IsEmpty)
                return;

            var body = $$"""
                { "search": { "rank": { "gte": {{leastRank}} } }, "geometry": {{GeoJson.Write(given)}} }
                """;
            var matches = _shapes.Where(shape => shape.Rank >= leastRank && holds(shape.Geometry, given));
            Queries.Add(new($"{Store}/{relation}", body, [.. matches.Select(shape => $"{shape.Id}")]));
        }

        /// <summary>A line, an area that winds either way, an area with a bite or a hole, or a point.</summary>
        private Geometry Shape() =>
            _random.Next(6) switch
            {
                0 => new LineString([Spot(), new(25.01, 42.51)]),
                1 => Hull(),
                2 => Hull().Reverse(),
                3 => Hull().Difference(new Point(Spot()).Buffer(0.125, quadrantSegments: 1)),
                _ => new Point(Spot()),
            };

        private Geometry Hull() =>
            GeometryFactory.Default.CreateMultiPointFromCoords([Spot(), Spot(), Spot(), Spot()]).ConvexHull();

        /// <summary>The spots lie on a grid of two degrees by one, so that edges and corners often meet.</summary>
        private Coordinate Spot()
        {
            const double Step = 1 / 16.0;
            var column = _random.Next(33);
            var row = _random.Next(17);
            return new(24 + (column * Step), 42 + (row * Step));
        }
    }
}
