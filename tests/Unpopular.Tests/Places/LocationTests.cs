using System.Globalization;

namespace Unpopular.Tests.Places;

public sealed class LocationTests : SampleSiteTest
{
    private const string LongitudeFirst = "23.3219, 42.6977";
    private const double AboutAMetre = 0.00001;

    // A row holds a text, and then its latitude and longitude, unless it is unreadable.
    private static readonly List<string[]> Rows = [.. Files.Cases("locations.tsv")];

    public static TheoryData<string, string, string> Readable =>
        [.. Rows.Where(row => row[1] != "").Select(row => (row[0], row[1], row[2]))];

    public static TheoryData<string> Unreadable => [.. Rows.Where(row => row[1] == "").Select(row => row[0])];

    [Theory]
    [MemberData(nameof(Readable))]
    [InlineData("33.86 S, 151.21 E", "-33.86", "151.21")]
    [InlineData("Виж тук: https://waze.com/ul?ll=42.5%2C23.5&navigate=yes", "42.5", "23.5")]
    public async Task Positions_are_read_as_people_paste_them(string text, string latitude, string longitude)
    {
        var answer = await ParseAsync(text);

        var found = answer.Expect(HttpStatusCode.OK).Json;
        Assert.Equal(Number(latitude), (double)found["latitude"], tolerance: AboutAMetre);
        Assert.Equal(Number(longitude), (double)found["longitude"], tolerance: AboutAMetre);
        Assert.Equal(text == LongitudeFirst, (bool)found["swapped"]);
    }

    [Theory]
    [MemberData(nameof(Unreadable))]
    [InlineData("42°61'N 23°19'E")]
    [InlineData("42.5N 23.5S")]
    public async Task Anything_else_is_refused(string text)
    {
        var answer = await ParseAsync(text);

        Assert.NotEmpty(answer.ErrorOf("text"));
    }

    [Theory]
    [InlineData("https://maps.app.goo.gl/AbCdEf123", "copy the coordinates")]
    [InlineData("42.6977", "only one number")]
    [InlineData("95.1, 123.3", "Out of range")]
    [InlineData("", "Must not be empty")]
    public async Task A_refusal_names_the_cause(string text, string cause)
    {
        var answer = await ParseAsync(text);

        Assert.Contains(cause, answer.ErrorOf("text"));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private Task<Answer> ParseAsync(string text) =>
        Anyone.GetAsync($"/api/v1/locations/parse?text={Uri.EscapeDataString(text)}");
}
