using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

/// <summary>Each test decides its suggestion, so that the next finds none waiting.</summary>
public sealed class AdminSuggestionTests : SoloSiteTest
{
    private static readonly object NewCity = new { city = "Ягода" };

    [Fact]
    public async Task Admins_decide_for_an_ownerless_place_at_once()
    {
        var admin = await Site.NewMemberAsync(Role.Admin);
        var suggester = await Site.NewMemberAsync();
        var place = await Site.ImportOneAsync(OldPlaces.WithNewId(new OldPlace(1, "Ничие")));

        var suggestion = await suggester.Api.PostAsync($"{place.Api}/suggestions", NewCity).CreatesAsync();

        await admin.MailAsync("Ничие");
        Assert.Single(await WaitingForAsync(admin));
        await admin.AcceptAsync(suggestion).ExpectAsync(HttpStatusCode.OK);
    }

    [Fact]
    public async Task Admins_decide_for_a_silent_owner_after_14_days()
    {
        var admin = await Site.NewMemberAsync(Role.Admin);
        var suggester = await Site.NewMemberAsync();
        var owner = await Site.NewMemberAsync();
        var place = await owner.AddPlaceAsync();
        var suggestion = await place.SuggestAsync(suggester, NewCity);

        Site.Clock.Advance(TimeSpan.FromDays(13));
        Assert.Empty(await WaitingForAsync(admin));
        await admin.RejectAsync(suggestion).ExpectAsync(HttpStatusCode.Forbidden);

        Site.Clock.Advance(TimeSpan.FromDays(1));
        Assert.Single(await WaitingForAsync(admin));
        await admin.RejectAsync(suggestion).ExpectAsync(HttpStatusCode.OK);

        await suggester.MailAsync("was declined");
        var stored = await place.ReadAsync();
        Assert.Equal(1, (int)stored["version"]);
    }

    private static async Task<JsonArray> WaitingForAsync(Person admin)
    {
        var suggestions = await admin.Api.JsonAsync("/api/v1/suggestions");
        return suggestions["waiting"].AsArray();
    }
}
