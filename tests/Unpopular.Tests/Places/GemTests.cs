using Unpopular.Places.Browse.ViewPlace;

namespace Unpopular.Tests.Places;

public sealed class GemTests(GemTests.FourPlaces places) : IClassFixture<GemTests.FourPlaces>
{
    private const string PassedOver = "/places/4/podminato";

    private Visitor Anyone => places.Site.Anyone;

    [Fact]
    public async Task The_order_of_hidden_gems_follows_likes_against_views()
    {
        var titles = new List<string>();

        await foreach (var page in Anyone.PagesAsync("/api/v1/places?sort=hidden-gems&limit=2"))
            titles.AddRange(page.Titles());

        Assert.Equal(["Обичано", "Ново", "Подминато", "Прочуто"], titles);
    }

    [Fact]
    public async Task A_surprise_is_any_place_but_a_visited_one()
    {
        // So many draws all but certainly bring up each of three places.
        const int Draws = 60;
        var ids = new SortedSet<int>();

        for (var i = 0; i < Draws; i++)
        {
            var surprise = await places.Member.Api.JsonAsync("/api/v1/places/random");
            ids.Add((int)surprise["id"]);
        }

        Assert.Equal([2, 3, 4], ids);
    }

    [Fact]
    public async Task A_surprise_keeps_to_the_filters()
    {
        var answer = await Anyone.GetAsync("/surprise?category=nature");

        Assert.Equal(PassedOver, answer.RedirectedTo);
    }

    [Fact]
    public async Task A_surprise_that_finds_nothing_says_what_to_do()
    {
        var answer = await Anyone.GetAsync("/surprise?category=art");

        Assert.Contains("Drop a filter", answer.Expect(HttpStatusCode.NotFound).Page.Text("main"));
    }

    /// <summary>One place is famous and visited, one is loved, one is new, and one is passed over.</summary>
    public sealed class FourPlaces : Fixture
    {
        private const int Nature = 3;

        internal Person Member { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            var dump = Dump.Of(
                new OldPlace(1, "Прочуто") { Views = 900 },
                new OldPlace(2, "Обичано"),
                new OldPlace(3, "Ново"),
                new OldPlace(4, "Подминато") { Category = Nature }
            );
            Site = await OwnAsync(Sites.WithAsync(dump));

            Member = await Site.NewMemberAsync();
            foreach (var mark in new[] { "1/like", "2/like", "1/visit" })
                await Member.Api.PutAsync($"/api/v1/places/{mark}", new { }).ExpectSuccessAsync();

            for (var i = 0; i < 5; i++)
                await Site.Anyone.GetAsync(PassedOver, ("User-Agent", $"Browser {i}")).ExpectSuccessAsync();
            await Site.RunNowAsync<ViewCounter>();
        }
    }
}
