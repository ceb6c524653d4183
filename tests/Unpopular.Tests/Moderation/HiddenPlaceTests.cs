using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class HiddenPlaceTests(HiddenPlaceTests.PopularPlace popular)
    : IClassFixture<HiddenPlaceTests.PopularPlace>,
        IAsyncLifetime
{
    private const string Title = "Zabraneno";

    private bool _isHidden;

    private Visitor Anyone => popular.Site.Anyone;

    private AddedPlace Place => popular.Place;

    /// <summary>Everything that names the place while it is public.</summary>
    private string[] Mentions =>
        [
            "/",
            "/?q=zabran",
            "/map?q=zabran",
            "/map/markers?zoom=18&view=25.4,42.4,25.55,42.6",
            "/map/cards?bbox=25.4,42.4,25.55,42.6",
            "/towns",
            "/feed.atom",
            "/sitemap-0.xml",
            $"/users/{Place.Owner.Name}",
            popular.Second.Page,
            "/api/v1/places",
            "/api/v1/places?near=42.5,25.5",
            popular.List,
            $"{popular.List}/download/gpx",
            popular.List.AsPage(),
        ];

    private string[] OwnPaths =>
        [Place.Page, Place.Api, $"{Place.Api}/comments", $"{Place.Api}/download/kml", popular.PhotoUrl];

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    /// <summary>The next test finds the place public again.</summary>
    public async ValueTask DisposeAsync()
    {
        if (_isHidden)
            await RestoreAsync();
    }

    [Fact]
    public async Task A_hidden_place_is_named_nowhere()
    {
        await HideAsync();

        foreach (var path in Mentions)
            Assert.False(await NamesThePlaceAsync(path), path);
    }

    [Fact]
    public async Task Nothing_of_a_hidden_place_is_found()
    {
        await HideAsync();

        foreach (var path in OwnPaths.Append($"/comments/{popular.CommentId}"))
            await Anyone.GetAsync(path).ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Nothing_of_a_hidden_place_counts_in_the_totals()
    {
        await HideAsync();

        var totals = await Anyone.TextAsync("/api/v1/totals");

        Assert.Equal("""{"places":2,"photos":0,"comments":0,"replies":0,"likes":0,"saves":0,"members":3}""", totals);
    }

    [Fact]
    public async Task The_owner_still_sees_a_hidden_place_s_photo()
    {
        await HideAsync();

        var seen = await Place.Owner.Api.JsonAsync(Place.Api);

        await Place.Owner.Api.GetAsync((string)seen["photos"][0]["url"]).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_moderator_finds_a_hidden_place_by_searching()
    {
        await HideAsync();

        var found = await popular.Moderator.Api.TitlesAsync("/api/v1/admin/places?q=забранено&state=hidden");

        Assert.Equal([Title], found);
    }

    [Fact]
    public async Task A_note_on_a_hidden_place_stays_without_its_title()
    {
        await HideAsync();

        var titles = await popular.Fan.Api.ListAsync<string>("/api/v1/notes", "placeTitle");

        Assert.Equal(["A hidden place"], titles);
    }

    [Fact]
    public async Task A_hidden_place_takes_no_spot_when_a_list_is_reordered()
    {
        await HideAsync();

        var moved = await popular.Fan.Api.PutAsync($"{popular.List}/places/{popular.Second.Id}?index=1", new { });

        Assert.Equal(popular.Third.Id, (long)moved.Expect(HttpStatusCode.OK).Json["places"][0]["id"]);
    }

    [Fact]
    public async Task A_restored_place_comes_back_whole()
    {
        var before = await SnapshotAsync();
        await HideAsync();

        await RestoreAsync();

        Assert.Equal(before, await SnapshotAsync());
        foreach (var path in OwnPaths)
            await Anyone.GetAsync(path).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_restored_place_is_named_everywhere_again()
    {
        await HideAsync();

        // What a cache keeps from this moment must not outlast the restoring.
        foreach (var path in Mentions)
            Assert.False(await NamesThePlaceAsync(path), path);
        await RestoreAsync();

        foreach (var path in Mentions)
            Assert.True(await NamesThePlaceAsync(path), path);
    }

    private Task HideAsync()
    {
        _isHidden = true;
        return popular.Moderator.ModerateAsync($"place/{Place.Id}", "hide");
    }

    private Task RestoreAsync()
    {
        _isHidden = false;
        return popular.Moderator.ModerateAsync($"place/{Place.Id}", "restore");
    }

    private async Task<bool> NamesThePlaceAsync(string path)
    {
        var answer = await Anyone.GetAsync(path);

        // A list of cards that would be empty is not found.
        Assert.True(answer.Status is HttpStatusCode.OK or HttpStatusCode.NotFound, $"{path} gave {answer.Status}.");
        return answer.Text.Contains(Title, StringComparison.OrdinalIgnoreCase);
    }

    private async Task<(string Place, string Totals)> SnapshotAsync()
    {
        // Views are written in the background, at any moment.
        var place = await Place.ReadAsync();
        place.AsObject().Remove("views");

        return (place.ToJsonString(), await Anyone.TextAsync("/api/v1/totals"));
    }

    /// <summary>A place with a photo, a comment, a like and a note, first in a shared list of three.</summary>
    public sealed class PopularPlace : Fixture
    {
        internal Person Fan { get; private set; }

        internal Person Moderator { get; private set; }

        internal AddedPlace Place { get; private set; }

        internal AddedPlace Second { get; private set; }

        internal AddedPlace Third { get; private set; }

        internal string PhotoUrl { get; private set; }

        internal long CommentId { get; private set; }

        internal string List { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            var owner = await Site.NewMemberAsync();
            Fan = await Site.NewMemberAsync();
            Moderator = await Site.NewMemberAsync(Role.Moderator);

            Place = await owner.AddPlaceAsync(
                new
                {
                    title = Title,
                    location = "42.5,25.5",
                    city = Title,
                }
            );
            Second = await Fan.AddPlaceAsync();
            Third = await Fan.AddPlaceAsync(new { title = "Трето", location = "42.5,25.6" });

            var photo = await Place.AddSmallPhotoAsync();
            PhotoUrl = (string)photo["url"];
            CommentId = await Fan.CommentAsync(Place, "Хубаво е.");
            await Fan.MarkAsync(Place, "like");
            await Fan.WriteNoteAsync(Place, "Моя бележка");
            List = await Fan.MakeListAsync(new { name = "Списък", isShared = true }, Place, Second, Third);
            await Site.SettleAsync();
        }
    }
}
