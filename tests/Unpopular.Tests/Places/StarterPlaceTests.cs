using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

/// <summary>A twin is an imported place that has a starter place's title and lies near it.</summary>
public sealed class StarterPlaceTests(StarterPlaceTests.NewSite fixture) : IClassFixture<StarterPlaceTests.NewSite>
{
    private const string AllPlaces = "/api/v1/places?limit=100";

    private TestSite Site => fixture.Site;

    [Fact]
    public async Task The_forty_starter_places_come_once()
    {
        var addedAgain = await Site.AddStarterPlacesAsync();

        Assert.Equal(40, fixture.AddedAtFirst);
        Assert.Equal(0, addedAgain);
    }

    [Fact]
    public async Task Starter_places_cover_at_least_half_of_the_provinces()
    {
        var provinces = await Site.Anyone.ListAsync<string>(AllPlaces, "province");

        Assert.InRange(provinces.Distinct().Count(), 14, 28);
    }

    [Fact]
    public async Task A_starter_place_yields_to_its_twin_but_not_to_a_far_namesake()
    {
        var found = await Site.Anyone.JsonAsync("/api/v1/places?q=Беглик");
        var starter = found["items"][0];
        var aKilometreNorth = (double)starter["latitude"] + 0.01;
        var twin = new OldPlace(
            9,
            "беглик ТАШ",
            FormattableString.Invariant($"{aKilometreNorth},{starter["longitude"]}")
        );
        var namesake = new OldPlace(10, "Беглик таш");

        var report = await Site.ImportAsync(Dump.Of(twin, namesake));

        Assert.Equal((1, 1, 0), report.Counts());
        var linked = await Site.FollowOldLinkAsync(twin.Id);
        Assert.Equal((long)starter["id"], linked.Id);
    }

    [Fact]
    public async Task An_edited_starter_place_takes_only_its_twin_s_old_link()
    {
        var admin = await Site.NewMemberAsync(Role.Admin);
        var edit = await admin.Api.PutAsync("/api/v1/places/1", new { version = 1, description = "Поправено" });
        var edited = edit.Expect(HttpStatusCode.OK).Json;
        var twin = new OldPlace(1, (string)edited["title"], $"{edited["latitude"]},{edited["longitude"]}");

        var report = await Site.ImportAsync(Dump.Of(twin));

        Assert.Single(report.Skipped);
        var linked = await Site.FollowOldLinkAsync(twin.Id);
        Assert.Equal(1, linked.Id);
    }

    [Fact]
    public async Task The_real_dump_takes_over_all_the_starter_places_with_its_marks()
    {
        var dump = File.ReadAllText(Files.OriginalDump);
        await using var site = await TestSite.StartAsync();
        Assert.Equal(40, await site.AddStarterPlacesAsync());

        var first = await site.ImportAsync(dump);
        var second = await site.ImportAsync(dump);

        Assert.Equal((42, 40, 0), first.Counts());
        Assert.Equal((0, 0, 82), second.Counts());

        var mostLikedFirst = await site.Anyone.JsonAsync(AllPlaces);
        var likes = mostLikedFirst.Each<int>("likes");
        var totals = await site.Anyone.JsonAsync("/api/v1/totals");
        Assert.Equal(82, (int)mostLikedFirst["total"]);
        Assert.Equal(("Средогрив", 5), (mostLikedFirst.Titles()[0], likes[0]));
        Assert.Equal(18, likes.Sum());
        Assert.Equal(18, (int)totals["saves"]);
    }

    public sealed class NewSite : Fixture
    {
        internal int AddedAtFirst { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            AddedAtFirst = await Site.AddStarterPlacesAsync();
        }
    }
}
