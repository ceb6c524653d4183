using System.Xml.Linq;
using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Places;

public sealed class ShareTests(ShareTests.Trail trail) : IClassFixture<ShareTests.Trail>
{
    private Visitor Anyone => trail.Site.Anyone;

    [Theory]
    [InlineData("Facebook")]
    [InlineData("X")]
    [InlineData("Viber")]
    [InlineData("Telegram")]
    [InlineData("E-mail")]
    public void A_link_for_sharing_carries_the_place_s_address(string name) =>
        Assert.Contains(Uri.EscapeDataString(TestSite.PublicUrl + trail.Place.Page), Link(name));

    [Fact]
    public void The_page_tells_a_trail_s_length() =>
        Assert.Contains("Trail, 1.4 km", trail.Page.Text(".getting-there"));

    [Fact]
    public async Task The_QR_code_leads_to_the_place_by_its_short_link()
    {
        var picture = await Anyone.GetAsync(Link("QR code")).ExpectSuccessAsync();

        var scanned = Pictures.ReadQrCode(picture.Bytes);

        Assert.Equal($"{TestSite.PublicUrl}/places/{trail.Place.Id}", scanned);
        var followed = await Anyone.GetAsync(scanned);
        Assert.Equal(trail.Place.Page, followed.Header("Location"));
    }

    [Fact]
    public async Task The_JSON_holds_the_shape()
    {
        var json = await Anyone.JsonAsync(Link("JSON"));

        Assert.Equal("LineString", (string?)json["shape"]["type"]);
    }

    [Fact]
    public async Task The_GPX_file_holds_the_pin_with_its_named_trail()
    {
        var gpx = await ElementsByNameAsync("GPX");

        Assert.Equal(["42.5 25"], gpx["wpt"].Select(PositionOf));
        Assert.Equal(["42.5 25", "42.51 25.01"], gpx["trkpt"].Select(PositionOf));
        Assert.Equal(Sites.Markup, gpx["name"].Last().Value);
    }

    [Fact]
    public async Task The_KML_file_holds_the_pin_with_its_trail()
    {
        var kml = await ElementsByNameAsync("KML");

        Assert.Equal(["25,42.5", "25,42.5 25.01,42.51"], kml["coordinates"].Select(element => element.Value));
    }

    [Fact]
    public async Task Markup_stays_text_in_a_KML_description_which_viewers_show_as_HTML()
    {
        var kml = await ElementsByNameAsync("KML");

        Assert.StartsWith("&lt;script&gt;", kml["description"].Single().Value);
    }

    private static string PositionOf(XElement point) =>
        $"{point.Attribute("lat").Value} {point.Attribute("lon").Value}";

    private string Link(string name)
    {
        var link = trail.Page.QuerySelectorAll(".share a").Single(link => link.TextContent.Squeezed() == name);
        return link.GetAttribute("href");
    }

    private async Task<ILookup<string, XElement>> ElementsByNameAsync(string format)
    {
        var file = await Anyone.TextAsync(Link(format));
        return XDocument.Parse(file).Descendants().ToLookup(element => element.Name.LocalName);
    }

    public sealed class Trail : Fixture
    {
        internal AddedPlace Place { get; private set; }

        internal IHtmlDocument Page { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            var shape = new { type = "LineString", coordinates = new double[][] { [25, 42.5], [25.01, 42.51] } };
            var fields = new
            {
                title = Sites.Markup,
                description = Sites.Markup,
                location = "42.5,25",
                shape,
            };

            Site = await Sites.Members;
            var owner = await Site.NewMemberAsync();
            Place = await owner.AddPlaceAsync(fields);
            Page = await Site.Anyone.PageAsync(Place.Page);
        }
    }
}
