namespace Unpopular.Tests.Places;

public sealed class PropertySearchTests(PropertySearchTests.ThreeFeatures features)
    : IClassFixture<PropertySearchTests.ThreeFeatures>
{
    private const string Spot = """{"type":"Point","coordinates":[26.777,43.333]}""";

    [Theory]
    [InlineData("""{"category":{"equals":"nature"}}""", "a")]
    [InlineData("""{"height":{"gt":5}}""", "b")]
    [InlineData("""{"height":{"gte":5.0,"lt":20}}""", "a")]
    [InlineData("""{"height":{"lte":"8"}}""", "c")]
    [InlineData("""{"height":{"in":[20,"7"]}}""", "bc")]
    [InlineData("""{"price":{"equals":null}}""", "ac")]
    [InlineData("""{"not":{"it's":{"equals":true}}}""", "bc")]
    [InlineData("""{"height":{"not":{"gt":5}}}""", "ac")]
    [InlineData("""{"or":[{"title":{"gt":"Бб"}},{"and":[{"likes":{"lt":1}},{"price":{"in":["free"]}}]}]}""", "bc")]
    [InlineData("""{"or":[]}""", "")]
    [InlineData("""{"description":{"equals":"Текст"}}""", "c")]
    public async Task A_search_narrows_by_any_property_that_was_given(string search, string ids)
    {
        var answer = await SearchAsync(search).ExpectAsync(HttpStatusCode.OK);

        Assert.Equal(ids, string.Concat(answer.Json.Ids()));
    }

    [Fact]
    public async Task A_search_narrows_by_the_properties_that_the_site_adds()
    {
        var search = $$"""
            {
              "author": { "equals": "{{features.Owner.Name}}" },
              "province": { "equals": "Шумен" },
              "createdAt": { "gt": "2020-01-01" },
              "version": { "equals": 1 }
            }
            """;

        var answer = await SearchAsync(search).ExpectAsync(HttpStatusCode.OK);

        Assert.Equal(["a", "b", "c"], answer.Json.Ids());
    }

    [Theory]
    [InlineData("""{"height":{"like":5}}""", "search.height.like")]
    [InlineData("""{"or":[{"height":{"in":5}}]}""", "search.or[0].height.in")]
    [InlineData("""{"height":{"equals":"\u0000"}}""", "search.height.equals")]
    public async Task A_bad_condition_is_named(string search, string field)
    {
        var answer = await SearchAsync(search);

        answer.ErrorOf(field);
    }

    private Task<Answer> SearchAsync(string search) =>
        features.Site.Anyone.PostTextAsync(
            "/api/v1/features/contains",
            $$"""{"geometry":{{Spot}},"search":{{search}}}"""
        );

    /// <summary>Three Features on a spot that no other test uses.</summary>
    public sealed class ThreeFeatures : Fixture
    {
        internal Person Owner { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            var collection = Features.Collection(
                Features.Of("a", Spot, """{"title":"Аа","category":"nature","height":5,"it's":true}"""),
                Features.Of("b", Spot, """{"title":"Бб","price":"free","height":20}"""),
                Features.Of("c", Spot, """{"title":"Вв","description":"Текст","height":"7"}""")
            );

            Site = await Sites.Members;
            Owner = await Site.NewMemberAsync();
            await Owner.Api.PostAsync("/api/v1/features", collection).ExpectAsync(HttpStatusCode.Created);
        }
    }
}
