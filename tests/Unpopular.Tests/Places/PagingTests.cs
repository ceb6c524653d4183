namespace Unpopular.Tests.Places;

public sealed class PagingTests(PagingTests.TiedPlaces tied) : IClassFixture<PagingTests.TiedPlaces>
{
    private Visitor Anyone => tied.Site.Anyone;

    [Theory]
    [InlineData("sort=most-liked")]
    [InlineData("sort=least-liked")]
    [InlineData("sort=newest")]
    [InlineData("sort=oldest")]
    [InlineData("near=42.5,25")]
    [InlineData("q=чешма")]
    public async Task Paging_neither_repeats_nor_misses_a_place_among_ties_or_newcomers(string order)
    {
        const int PageSize = 7;
        var before = await Anyone.ListAsync<int>($"/api/v1/places?{order}&limit=100", "id");

        var seen = new List<int>();
        await foreach (var page in Anyone.PagesAsync($"/api/v1/places?{order}&limit={PageSize}"))
        {
            seen.AddRange(page.Each<int>("id"));
            if (seen.Count == 3 * PageSize)
                await tied.AddNewcomerAsync();
        }

        Assert.Equal(before, seen.Where(before.Contains));
        Assert.Distinct(seen);
    }

    [Theory]
    [InlineData("most-liked", 44)]
    [InlineData("least-liked", 5)]
    public async Task The_id_breaks_a_tie_in_likes(string sort, int firstId)
    {
        var ids = await Anyone.ListAsync<int>($"/api/v1/places?sort={sort}&limit=1", "id");

        Assert.Equal([firstId], ids);
    }

    /// <summary>Forty-five places that share five counts of likes, four spots, three dates and two titles.</summary>
    public sealed class TiedPlaces : Fixture
    {
        private int _nextNewcomer = 100;

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(Sites.WithAsync(Dump.Of(Enumerable.Range(1, 45).Select(Tied))));
            await Site.SqlAsync<int>("update places.listing set likes = id % 5");
        }

        internal Task AddNewcomerAsync() => Site.ImportOneAsync(Tied(_nextNewcomer++));

        private static OldPlace Tied(int id)
        {
            string[] titles = ["Чешма", "Място", "Място"];
            string[] spots = ["42.50,25", "42.51,25", "42.52,25", "42.53,25"];
            string[] days = ["2022-01-01", "2022-01-02", "2022-01-03"];

            return new(id, $"{titles[id % titles.Length]} {id}", spots[id % spots.Length])
            {
                Description = "До чешмата.",
                Date = $"{days[id % days.Length]} 10:00:00+00",
            };
        }
    }
}
