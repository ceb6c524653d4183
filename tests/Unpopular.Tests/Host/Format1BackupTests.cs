using Microsoft.Extensions.DependencyInjection;
using Unpopular.Host.Backups;

namespace Unpopular.Tests.Host;

/// <summary>
/// The backup of format 1 restores whole. The release that brought that format made the archive. Never make it anew,
/// and never weaken these tests.
/// </summary>
public sealed class Format1BackupTests(Format1BackupTests.RestoredSite restored)
    : IClassFixture<Format1BackupTests.RestoredSite>
{
    private const string Fountain = "/api/v1/places/1";
    private const string FragilePlace = "/api/v1/places/3";
    private const string HiddenPlace = "/api/v1/places/4";

    private Visitor Anyone => restored.Site.Anyone;

    private Person Keeper => restored.Keeper;

    private Person Walker => restored.Walker;

    [Fact]
    public async Task A_place_has_its_details()
    {
        var place = await Anyone.JsonAsync(Fountain);

        Assert.Equal("Старата чешма", (string?)place["title"]);
        Assert.Equal("keeper", (string?)place["author"]);
        Assert.Equal(1, (int)place["likes"]!);
        Assert.Equal("nature", (string?)place["category"]);
        Assert.Equal(42.5, (double)place["latitude"]!);
    }

    [Fact]
    public async Task A_place_has_its_photo()
    {
        var place = await Anyone.JsonAsync(Fountain);

        var photo = await Anyone.GetAsync((string)place["photos"]![0]!["url"]!);

        Assert.Equal("image/webp", photo.Header("Content-Type"));
    }

    [Theory]
    [InlineData("q=chesma&category=nature&province=stara-zagora")]
    [InlineData("category=nature&price=free&province=stara-zagora")]
    public async Task A_place_is_found(string query)
    {
        var found = await Anyone.JsonAsync($"/api/v1/places?{query}");

        Assert.Equal(["Старата чешма"], found.Titles());
    }

    [Fact]
    public async Task A_place_has_its_history()
    {
        var revisions = await Keeper.Api.GetAsync($"{Fountain}/revisions");

        Assert.Contains("Стара чешма", revisions.Text);
    }

    [Fact]
    public async Task A_comment_has_its_reply()
    {
        var comments = await Anyone.JsonAsync($"{Fountain}/comments");

        var replies = comments["items"]![0]!["replies"]!;
        Assert.Equal("Благодаря!", (string?)replies[0]!["text"]);
    }

    [Fact]
    public async Task A_member_has_their_note()
    {
        var note = await Walker.Api.JsonAsync($"{Fountain}/note");

        Assert.Contains("<strong>фенер</strong>", (string?)note["html"]);
    }

    [Fact]
    public async Task A_member_has_their_list()
    {
        var lists = await Walker.Api.JsonAsync("/api/v1/lists");

        Assert.Equal(["Лято"], lists.Each<string>("name"));
    }

    [Fact]
    public async Task A_feature_has_its_own_properties()
    {
        var trail = await Walker.Api.JsonAsync("/api/v1/features/trail");

        Assert.Equal(7, (int)trail["properties"]!["km"]!);
    }

    [Fact]
    public async Task A_fragile_place_shows_its_point_only_to_its_keeper()
    {
        var forAnyone = await Anyone.JsonAsync(FragilePlace);
        var forKeeper = await Keeper.Api.JsonAsync(FragilePlace);

        Assert.NotEqual(42.7, (double)forAnyone["latitude"]!);
        Assert.Equal(42.7, (double)forKeeper["latitude"]!);
    }

    [Fact]
    public async Task A_hidden_place_stays_hidden_until_a_moderator_restores_it()
    {
        await Anyone.GetAsync(HiddenPlace).ExpectAsync(HttpStatusCode.NotFound);

        await Keeper.ModerateAsync("place/4", "restore");

        await Anyone.GetAsync(HiddenPlace).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_new_place_gets_the_next_id()
    {
        var place = await Walker.AddPlaceAsync();

        Assert.Equal(5, place.Id);
    }

    [Theory]
    [InlineData("/admin/reports", Moderating.Reason)]
    [InlineData("/admin/log", "Реклама")]
    [InlineData("/admin/suggestions", "Старата чешма")]
    [InlineData("/notifications", "Старата чешма")]
    public async Task The_admin_s_pages_show_what_waited(string path, string text)
    {
        var admin = await Keeper.SignInAsync();

        var page = await admin.PageAsync(path);

        Assert.Contains(text, page.Text("main"));
    }

    public sealed class RestoredSite : Fixture
    {
        internal Person Keeper { get; private set; } = null!;

        internal Person Walker { get; private set; } = null!;

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            await using var backup = await BackupFile.OpenAsync(
                Files.ReleasedBackup(format: 1),
                CancellationToken.None
            );
            await Site.Services.GetRequiredService<Restorer>().RestoreAsync(backup, CancellationToken.None);

            Keeper = await new Person(Site, "keeper").WithTokenAsync();
            Walker = await new Person(Site, "walker").WithTokenAsync();
        }
    }
}
