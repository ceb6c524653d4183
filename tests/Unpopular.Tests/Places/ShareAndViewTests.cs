using System.Xml.Linq;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Browse.ViewPlace;

namespace Unpopular.Tests.Places;

public sealed class ShareAndViewTests
{
    [Fact]
    public async Task Links_the_QR_code_and_the_files_all_lead_to_the_place()
    {
        var site = await Sites.Members;
        var shape = new { type = "LineString", coordinates = new double[][] { [25, 42.5], [25.01, 42.51] } };
        var place = await (await site.NewMemberAsync()).AddPlaceAsync(
            new
            {
                title = Sites.Markup,
                description = Sites.Markup,
                location = "42.5,25",
                shape,
            }
        );
        var page = await site.Anyone.PageAsync(place.Page);
        var links = page.QuerySelectorAll(".share a")
            .ToDictionary(link => link.TextContent.Squeezed(), link => link.GetAttribute("href")!);
        Assert.All(["Facebook", "X", "Viber", "Telegram", "E-mail"], name =>
            Assert.Contains(Uri.EscapeDataString(TestSite.PublicUrl + place.Page), links[name])
        );
        Assert.Contains("Trail, 1.4 km", page.Text(".getting-there"));

        var scanned = Pictures.ReadQrCode((await site.Anyone.GetAsync(links["QR code"])).Bytes);
        Assert.Equal(
            ($"{TestSite.PublicUrl}/places/{place.Id}", place.Page),
            (scanned, (await site.Anyone.GetAsync(scanned)).Header("Location"))
        );
        Assert.Equal("LineString", (string?)(await site.Anyone.JsonAsync(links["JSON"]))["shape"]!["type"]);

        async Task<ILookup<string, XElement>> ReadAsync(string name) =>
            XDocument
                .Parse((await site.Anyone.GetAsync(links[name])).Text)
                .Descendants()
                .ToLookup(element => element.Name.LocalName);
        var (gpx, kml) = (await ReadAsync("GPX"), await ReadAsync("KML"));
        Assert.Equal(
            ["42.5 25", "42.5 25", "42.51 25.01"],
            gpx["wpt"]
                .Concat(gpx["trkpt"])
                .Select(point => $"{point.Attribute("lat")!.Value} {point.Attribute("lon")!.Value}")
        );
        Assert.Equal(["25,42.5", "25,42.5 25.01,42.51"], kml["coordinates"].Select(element => element.Value));
        Assert.Equal(Sites.Markup, gpx["name"].Last().Value);
        Assert.StartsWith("&lt;script&gt;", kml["description"].Single().Value);
    }

    [Fact]
    public async Task A_view_counts_once_for_a_visitor_and_day_and_is_no_new_version()
    {
        await using var site = await Sites.WithAsync(Dump.Of(new OldPlace(1, "Връх") { Views = 10 }));
        async Task<(int, int)> VisitAsync(params string[] browsers)
        {
            foreach (var browser in browsers)
                (await site.Anyone.GetAsync("/places/1/vrah", ("User-Agent", browser))).Expect(HttpStatusCode.OK);
            var counter = site.Services.GetRequiredService<ViewCounter>();
            await counter.StopAsync(CancellationToken.None);
            var place = await site.Anyone.JsonAsync("/api/v1/places/1");
            return ((int)place["views"]!, (int)place["version"]!);
        }

        Assert.Equal((10, 1), await VisitAsync());
        Assert.Equal((12, 1), await VisitAsync("Firefox", "Firefox", "Safari", "Googlebot/2.1"));
        Assert.Equal((12, 1), await VisitAsync("Firefox"));
        site.Clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal((13, 1), await VisitAsync("Firefox"));
    }
}
