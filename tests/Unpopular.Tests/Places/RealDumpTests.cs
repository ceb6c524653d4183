namespace Unpopular.Tests.Places;

/// <summary>What the site makes of the original site's real dump.</summary>
public sealed class RealDumpTests
{
    private const string AllPlaces = "/api/v1/places?limit=100";

    [Fact]
    public async Task All_82_places_come_with_their_171_photos()
    {
        var site = await Sites.Original;

        var all = await site.Anyone.JsonAsync(AllPlaces);

        Assert.Equal(82, (int)all["total"]);
        Assert.Equal(171, all["items"].AsArray().Sum(place => place["photos"].AsArray().Count));
    }

    [Fact]
    public async Task Every_place_lies_in_a_province()
    {
        var site = await Sites.Original;

        var provinces = await site.Anyone.ListAsync<string>(AllPlaces, "province");

        Assert.All(provinces, Assert.NotEmpty);
    }

    [Fact]
    public async Task Half_of_the_places_are_in_Sofia()
    {
        var site = await Sites.Original;

        var inSofia = await site.Anyone.JsonAsync("/api/v1/places?city=София");

        Assert.Equal(41, (int)inSofia["total"]);
    }

    [Fact]
    public async Task An_old_link_leads_to_the_same_place()
    {
        var site = await Sites.Original;

        var linked = await site.FollowOldLinkAsync(oldId: 54);

        Assert.EndsWith("/tsvetarskiyat-magazin-na-oborishte", linked.Page);
    }
}
