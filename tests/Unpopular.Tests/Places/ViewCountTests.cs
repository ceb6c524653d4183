using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Browse.ViewPlace;

namespace Unpopular.Tests.Places;

public sealed class ViewCountTests : SoloSiteTest
{
    private const int ImportedViews = 10;

    [Fact]
    public async Task A_view_counts_once_for_each_visitor()
    {
        var place = await NewPlaceAsync();
        Assert.Equal(ImportedViews, await ViewsAsync(place));

        await VisitAsync(place, "Firefox", "Firefox", "Safari");
        Assert.Equal(ImportedViews + 2, await ViewsAsync(place));

        await VisitAsync(place, "Firefox");
        Assert.Equal(ImportedViews + 2, await ViewsAsync(place));
    }

    [Fact]
    public async Task A_visitor_counts_again_on_the_next_day()
    {
        var place = await NewPlaceAsync();
        await VisitAsync(place, "Firefox");

        Site.Clock.Advance(TimeSpan.FromDays(1));
        await VisitAsync(place, "Firefox");

        Assert.Equal(ImportedViews + 2, await ViewsAsync(place));
    }

    [Fact]
    public async Task A_robot_does_not_count()
    {
        var place = await NewPlaceAsync();

        await VisitAsync(place, "Googlebot/2.1");

        Assert.Equal(ImportedViews, await ViewsAsync(place));
    }

    [Fact]
    public async Task A_view_is_no_new_version()
    {
        var place = await NewPlaceAsync();

        await VisitAsync(place, "Firefox");

        var stored = await Site.Anyone.JsonAsync(place.Api);
        Assert.Equal(1, (int)stored["version"]);
    }

    private Task<ImportedPlace> NewPlaceAsync() =>
        Site.ImportOneAsync(OldPlaces.WithNewId(new OldPlace(1, "Връх") { Views = ImportedViews }));

    private async Task VisitAsync(ImportedPlace place, params string[] browsers)
    {
        foreach (var browser in browsers)
            await Site.Anyone.GetAsync(place.Page, ("User-Agent", browser)).ExpectAsync(HttpStatusCode.OK);

        // Stopping writes what was counted, as it must when the site shuts down.
        await Site.Services.GetRequiredService<ViewCounter>().StopAsync(CancellationToken.None);
    }

    private async Task<int> ViewsAsync(ImportedPlace place)
    {
        var stored = await Site.Anyone.JsonAsync(place.Api);
        return (int)stored["views"];
    }
}
