using System.Globalization;

namespace Unpopular.Tests.Places;

public sealed class LocationTests
{
    public static TheoryData<string, string, string> Readable =>
        [.. Files.Cases("locations.tsv").Where(row => row[1] != "").Select(row => (row[0], row[1], row[2]))];

    public static TheoryData<string> Unreadable =>
        [.. Files.Cases("locations.tsv").Where(row => row[1] == "").Select(row => row[0])];

    [Theory]
    [MemberData(nameof(Readable))]
    [InlineData("33.86 S, 151.21 E", "-33.86", "151.21")]
    [InlineData("Виж тук: https://waze.com/ul?ll=42.5%2C23.5&navigate=yes", "42.5", "23.5")]
    public async Task Positions_are_read_as_people_paste_them(string text, string latitude, string longitude)
    {
        var found = (await ParseAsync(text)).Expect(HttpStatusCode.OK).Json;
        Assert.Equal(
            double.Parse(latitude, CultureInfo.InvariantCulture),
            (double)found["latitude"]!,
            tolerance: 0.00001
        );
        Assert.Equal(
            double.Parse(longitude, CultureInfo.InvariantCulture),
            (double)found["longitude"]!,
            tolerance: 0.00001
        );
        Assert.Equal(text == "23.3219, 42.6977", (bool)found["swapped"]!);
    }

    [Theory]
    [MemberData(nameof(Unreadable))]
    [InlineData("42°61'N 23°19'E")]
    [InlineData("42.5N 23.5S")]
    public async Task Anything_else_is_refused(string text) =>
        Assert.NotEmpty((await ParseAsync(text)).ErrorOf("text"));

    [Theory]
    [InlineData("https://maps.app.goo.gl/AbCdEf123", "copy the coordinates")]
    [InlineData("42.6977", "only one number")]
    [InlineData("95.1, 123.3", "Out of range")]
    [InlineData("", "Must not be empty")]
    public async Task A_refusal_names_the_cause(string text, string cause) =>
        Assert.Contains(cause, (await ParseAsync(text)).ErrorOf("text"));

    private static async Task<Answer> ParseAsync(string text) =>
        await (await Sites.Sample).Anyone.GetAsync($"/api/v1/locations/parse?text={Uri.EscapeDataString(text)}");
}
