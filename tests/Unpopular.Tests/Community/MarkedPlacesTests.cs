namespace Unpopular.Tests.Community;

/// <summary>The collections of saved and visited places.</summary>
public sealed class MarkedPlacesTests(MarkedPlacesTests.Traveller traveller)
    : IClassFixture<MarkedPlacesTests.Traveller>
{
    private const string Visited = "/api/v1/places?collection=visited";

    private string Profile => $"/users/{traveller.Person.Name}";

    [Fact]
    public async Task Saved_places_have_a_page()
    {
        var path = await traveller.Device.GetAsync("/account/saved").RedirectsAsync();

        var page = await traveller.Device.PageAsync(path);

        Assert.Equal("Saved", page.Text("h1"));
        Assert.Equal("Нос Емине", page.Text(".card h3"));
    }

    [Fact]
    public async Task A_collection_can_be_searched()
    {
        var titles = await traveller.Person.Api.TitlesAsync($"{Visited}&q=cheshma");

        Assert.Equal(["Стара чешма"], titles);
    }

    [Fact]
    public async Task A_collection_has_a_map()
    {
        var counts = await traveller.Device.ListAsync<int>("/map/markers?collection=visited", "count");

        Assert.Equal(2, counts.Sum());
    }

    [Fact]
    public async Task A_collection_is_private()
    {
        var forOwnerOfPlaces = await traveller.OwnerOfPlaces.Api.TitlesAsync(Visited);
        var forAnyone = await traveller.Site.Anyone.GetAsync(Visited);

        Assert.Empty(forOwnerOfPlaces);
        forAnyone.ErrorOf("collection");
    }

    [Fact]
    public async Task One_s_own_profile_shows_the_visited_provinces()
    {
        var profile = await traveller.Device.PageAsync(Profile);

        Assert.Equal(28, profile.QuerySelectorAll(".visited-provinces path").Length);
        Assert.Equal(["Burgas", "Haskovo"], profile.Texts("path[data-visits='1']").Order());
    }

    [Fact]
    public async Task No_one_else_sees_the_visited_provinces()
    {
        var profile = await traveller.Site.Anyone.PageAsync(Profile);

        Assert.Null(profile.QuerySelector(".visited-provinces"));
    }

    /// <summary>A member who has visited a spring and a cape, and saved the cape.</summary>
    public sealed class Traveller : Fixture
    {
        internal Person Person { get; private set; }

        internal Visitor Device { get; private set; }

        internal Person OwnerOfPlaces { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await Sites.Members;
            OwnerOfPlaces = await Site.NewMemberAsync();
            var spring = await OwnerOfPlaces.AddPlaceAsync();
            var cape = await OwnerOfPlaces.AddPlaceAsync(new { title = "Нос Емине", location = "42.7027, 27.8986" });

            Person = await Site.NewMemberAsync();
            Device = await Person.SignInAsync();
            await Person.MarkAsync(spring, "visit");
            await Person.MarkAsync(cape, "visit");
            await Person.MarkAsync(cape, "save");
        }
    }
}
