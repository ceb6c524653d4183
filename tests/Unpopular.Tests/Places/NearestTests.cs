namespace Unpopular.Tests.Places;

public sealed class NearestTests(NearestTests.TwoPlaces places) : IClassFixture<NearestTests.TwoPlaces>
{
    private string Query => $"near=42.5,25&author={places.Owner.Name}";

    [Fact]
    public async Task Nearest_sorts_by_true_distance()
    {
        var list = await places.Site.Anyone.JsonAsync($"/api/v1/places?{Query}");

        Assert.Equal(["Изток", "Север"], list.Titles());
        Assert.Equal([9.838, 11.12], list.Each<double>("distanceKm"));
    }

    [Theory]
    [InlineData("en", "9.8 km", "11 km")]
    [InlineData("bg", "9,8 км", "11 км")]
    public async Task Cards_show_the_distance_in_the_reader_s_language(string language, string nearer, string further)
    {
        var page = await places.Site.Anyone.PageAsync($"/?{Query}&lang={language}");

        Assert.Equal([nearer, further], page.Texts(".distance"));
    }

    /// <summary>In degrees the northern place is the nearer one, and on the ground the eastern one is.</summary>
    public sealed class TwoPlaces : Fixture
    {
        internal Person Owner { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await Sites.Members;
            Owner = await Site.NewMemberAsync();
            await Owner.AddPlaceAsync(new { title = "Север", location = "42.6,25" });
            await Owner.AddPlaceAsync(new { title = "Изток", location = "42.5,25.12" });
        }
    }
}
