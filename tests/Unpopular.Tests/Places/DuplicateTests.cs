namespace Unpopular.Tests.Places;

/// <summary>Each test has its waterfall at a longitude of its own, far from the others.</summary>
public sealed class DuplicateTests : SharedSiteTest
{
    private const string Waterfall = "Крушунски водопади";

    [Fact]
    public async Task A_near_place_with_a_similar_name_is_a_duplicate()
    {
        var existing = await AddWaterfallAsync("43.244,25.033");

        var found = await FindAsync("Krushonski vodopad", "43.245,25.034");

        Assert.Equal([existing.Id], found);
    }

    [Fact]
    public async Task A_near_place_that_shares_only_one_word_is_no_duplicate()
    {
        await AddWaterfallAsync("43.244,25.233");

        var found = await FindAsync("Крушунската пещера", "43.245,25.234");

        Assert.Empty(found);
    }

    [Fact]
    public async Task A_far_place_with_the_same_name_is_no_duplicate()
    {
        await AddWaterfallAsync("43.244,25.433");

        var found = await FindAsync(Waterfall, "43.3,25.434");

        Assert.Empty(found);
    }

    [Fact]
    public async Task The_form_warns_of_a_duplicate_once()
    {
        var existing = await AddWaterfallAsync("43.244,25.633");
        var fields = new { title = "Водопадът край Крушунски дол", location = "43.245,25.634" };

        var warned = await StrangerDevice.SubmitNewPlaceAsync(fields).ExpectAsync(HttpStatusCode.Conflict);
        var insisted = await StrangerDevice.SubmitAsync(warned.Page, "Add the place");

        Assert.Equal(existing.Page, warned.Page.Attribute("#duplicate-question a", "href"));
        Assert.StartsWith("/places/", insisted.RedirectedTo);
    }

    private Task<AddedPlace> AddWaterfallAsync(string location) =>
        Owner.AddPlaceAsync(new { title = Waterfall, location });

    private Task<List<long>> FindAsync(string title, string location) =>
        Site.Anyone.ListAsync<long>($"/api/v1/places/duplicates?title={title}&location={location}", "id");
}
