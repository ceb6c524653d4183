using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class ApprovalTests(ApprovalTests.FirstPlaceWaits fixture) : IClassFixture<ApprovalTests.FirstPlaceWaits>
{
    private TestSite Site => fixture.Site;

    private Person Moderator => fixture.Moderator;

    [Fact]
    public async Task A_member_s_first_place_waits_for_a_moderator()
    {
        var member = await Site.NewMemberAsync();
        var earlier = await WaitingIdsAsync();

        var place = await member.AddPlaceAsync();

        await Site.Anyone.GetAsync(place.Api).ExpectAsync(HttpStatusCode.NotFound);
        var waiting = await WaitingIdsAsync();
        Assert.Equal([place.Id], waiting.Except(earlier));
    }

    [Fact]
    public async Task The_owner_is_told_that_the_place_is_waiting()
    {
        var member = await Site.NewMemberAsync();
        var device = await member.SignInAsync();
        var place = await member.AddPlaceAsync();

        var page = await device.PageAsync(place.Page);

        Assert.Contains("waiting for approval", page.Text(".banner"));
    }

    [Fact]
    public async Task Once_the_first_place_is_approved_the_next_goes_straight_to_the_public()
    {
        var member = await Site.NewMemberAsync();
        var first = await member.AddPlaceAsync();
        await Moderator.ModerateAsync($"place/{first.Id}", "restore");
        await member.MailAsync("Made public");

        await member.AddPlaceAsync(new { title = "Второ", location = "42.5,25" });

        var titles = await Site.Anyone.TitlesAsync($"/api/v1/places?author={member.Name}");
        Assert.Equal(2, titles.Count);
    }

    [Fact]
    public async Task An_imported_place_waits_too()
    {
        var member = await Site.NewMemberAsync();
        var file = ReadFile.Case("one-column.csv");
        var import = await member.Api.UploadAsync(HttpMethod.Post, "/api/v1/imports", file).CreatesAsync();

        await member.Api.PostAsync($"{import}/publish", new { rows = new[] { 1 } }).ExpectSuccessAsync();

        Assert.Equal(["waiting"], await StatesOfPlacesAsync(member));
    }

    [Fact]
    public async Task A_Feature_waits_too_while_the_first_place_is_not_approved()
    {
        var member = await Site.NewMemberAsync();
        await member.AddPlaceAsync();

        await member.Api.PostAsync("/api/v1/features", Features.Point("a")).ExpectSuccessAsync();

        Assert.Equal(["waiting", "waiting"], await StatesOfPlacesAsync(member));
    }

    private Task<List<long>> WaitingIdsAsync() =>
        Moderator.Api.ListAsync<long>("/api/v1/admin/places?state=waiting", "id");

    private async Task<List<string>> StatesOfPlacesAsync(Person owner)
    {
        var id = await owner.IdAsync();
        return await Moderator.Api.ListAsync<string>($"/api/v1/admin/places?member={id}", "state");
    }

    public sealed class FirstPlaceWaits : Fixture
    {
        internal Person Moderator { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            var options = new SiteOptions { Settings = { ["Unpopular:Moderation:PlacesToApprove"] = "1" } };
            Site = await OwnAsync(TestSite.StartAsync(options));
            Moderator = await Site.NewMemberAsync(Role.Moderator);
        }
    }
}
