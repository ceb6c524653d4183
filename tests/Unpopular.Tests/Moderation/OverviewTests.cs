using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class OverviewTests(OverviewTests.YearOfActivity year) : IClassFixture<OverviewTests.YearOfActivity>
{
    private JsonArray Figures => year.Overview["figures"].AsArray();

    [Fact]
    public void There_is_a_figure_for_each_kind_of_content()
    {
        var names = Figures.Select(figure => (string)figure["name"]).Where(name => name != "members");

        Assert.Equal(["places", "photos", "comments", "replies", "likes", "saves"], names);
    }

    [Theory]
    [InlineData("places", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("photos", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("comments", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("replies", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("likes", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("saves", "[1,2,3,4,5,6,7]", 8)]
    [InlineData("members", "[4,6,8,10,12,14,16]", 18)]
    public void A_figure_counts_each_thing_in_the_periods_that_hold_it(string name, string recent, int total)
    {
        var figure = Assert.Single(Figures, figure => (string)figure["name"] == name);

        Assert.Equal(recent, figure["recent"].ToJsonString());
        Assert.Equal(total, (int)figure["total"]);
    }

    [Fact]
    public void The_last_thirty_days_count_each_thing_on_its_day()
    {
        const int Today = 29;

        var days = Figures[0]["days"].AsArray().GetValues<int>();

        var daysAgo = days.Index().Where(day => day.Item == 1).Select(day => Today - day.Index);
        Assert.Equal([20, 10, 5, 2, 0], daysAgo);
    }

    [Fact]
    public void The_gauges_count_what_stands_now()
    {
        var raised = year.Overview["gauges"].AsArray().Where(gauge => (int)gauge["count"] > 0);

        var readings = raised.Select(gauge => $"{gauge["name"]} {gauge["count"]}");

        Assert.Equal(["adminMembers 1", "openReports 1", "unverifiedMembers 1"], readings.Order());
    }

    [Fact]
    public async Task The_about_page_shows_the_totals()
    {
        var page = await year.Site.Anyone.PageAsync("/about");

        Assert.Contains("8 likes", page.Texts(".figures li"));
    }

    /// <summary>
    /// On each of eight days two members join and make one of everything. Each of the overview's seven periods holds
    /// one more of these days than the period before it, and the first day lies outside them all.
    /// </summary>
    public sealed class YearOfActivity : Fixture
    {
        private static readonly int[] DaysAgo = [400, 200, 60, 20, 10, 5, 2, 0];

        internal JsonNode Overview { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());

            var latestPlace = await MakeOneOfEverythingAsync();
            foreach (var (earlier, later) in DaysAgo.Zip(DaysAgo.Skip(1)))
            {
                Site.Clock.Advance(TimeSpan.FromDays(earlier - later));
                latestPlace = await MakeOneOfEverythingAsync();
            }

            var admin = await Site.NewMemberAsync(Role.Admin);
            await admin.ReportAsync("place", latestPlace.Id).ExpectSuccessAsync();
            await Site.NewUnverifiedAsync();
            await Site.SettleAsync();
            Overview = await admin.Api.JsonAsync("/api/v1/admin/overview");
        }

        private async Task<AddedPlace> MakeOneOfEverythingAsync()
        {
            var owner = await Site.NewMemberAsync();
            var place = await owner.AddPlaceAsync();
            await place.AddSmallPhotoAsync();

            var fan = await Site.NewMemberAsync();
            var comment = await fan.CommentAsync(place, "Коментар");
            await fan.CommentAsync(place, "Отговор", comment);
            await fan.MarkAsync(place, "like");
            await fan.MarkAsync(place, "save");
            return place;
        }
    }
}
