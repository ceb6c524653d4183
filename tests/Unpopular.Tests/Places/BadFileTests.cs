using System.Text;

namespace Unpopular.Tests.Places;

public sealed class BadFileTests
{
    [Theory]
    [InlineData("Старата чешма,42.7,24.6", "No header row")]
    [InlineData("name,lat,lat,lon\nА,1,2,3", "two columns “lat”")]
    [InlineData("name,lat,lon\n\"Чешма,42.7,24.6\nМост,41.6,25.1\n", "quote in row 2")]
    [InlineData("name,lat,lon\n\"Чешма,42.7,24.6\n\"Мост\",41.6,25.1\n", "quote in row 2")]
    [InlineData("""{"type":"FeatureCollection","features":[{"type":"Feature" """, "truncated")]
    [InlineData("""{"places":[]}""", "not GeoJSON")]
    [InlineData("""{"type":"FeatureCollection","crs":{"properties":{"name":"EPSG:3857"}},"features":[]}""", "WGS 84")]
    [InlineData("<kml><Placemark><name>Чешма</name>", "truncated")]
    [InlineData("```json\n{\n \"geometry\": {\n \"coordinates\": [\n", "No header row")]
    [InlineData("<html></html>", "format is unknown")]
    [InlineData(
        """
            <!DOCTYPE gpx [<!ENTITY secret SYSTEM "secret.txt">]>
            <gpx><wpt lat="42" lon="25"><name>&secret;</name></wpt></gpx>
            """,
        "undeclared entity"
    )]
    public void A_file_that_cannot_be_read_for_sure_is_refused_with_the_cause(string text, string cause) =>
        AssertRefused(Encoding.UTF8.GetBytes(text), cause);

    [Fact]
    public void A_file_in_a_western_code_page_is_refused() =>
        AssertRefused(Encoding.Latin1.GetBytes("name,lat,lon\nCafé Müller,42.7,24.6"), "Line 2 is not text");

    [Fact]
    public void A_file_in_the_Cyrillic_of_DOS_is_refused()
    {
        var dos = CodePagesEncodingProvider.Instance.GetEncoding(866);

        AssertRefused(dos.GetBytes(FileReadingTests.PlainTable), "Line 2 is not text");
    }

    [Fact]
    public void A_stray_byte_is_refused_with_its_line() =>
        AssertRefused([.. Encoding.UTF8.GetBytes(FileReadingTests.PlainTable), 0xE9], "Line 4 is not text");

    [Fact]
    public void XML_that_nests_too_deeply_is_refused()
    {
        var nested = string.Concat(Enumerable.Repeat("<a>", 100_000));

        AssertRefused(Encoding.UTF8.GetBytes($"<kml><Placemark>{nested}"), "deeper than 64");
    }

    [Fact]
    public void An_archive_that_unpacks_to_too_much_is_refused()
    {
        var zeros = new byte[51 * 1024 * 1024];

        AssertRefused(ReadFile.Zip(("doc.kml", zeros)), "larger than 50 MB");
    }

    [Fact]
    public void An_archive_of_another_kind_is_refused() =>
        AssertRefused(ReadFile.Zip(("notes.txt", [])), "neither KMZ nor xlsx");

    [Fact]
    public void External_entities_are_never_read()
    {
        using var folder = new TempFolder();
        var entity = new Uri(folder.Write("name.txt", "Чешма"));
        var gpx = $"""
            <!DOCTYPE gpx [<!ENTITY name SYSTEM "{entity}">]>
            <gpx><wpt lat="42.5" lon="25.5"><name>&name;</name></wpt></gpx>
            """;

        AssertRefused(Encoding.UTF8.GetBytes(gpx), "XML");
    }

    [Theory]
    [InlineData("excel-bg.csv")]
    [InlineData("one-column.csv")]
    [InlineData("takeout-saved.json")]
    [InlineData("my-maps.kml")]
    [InlineData("linked.kmz")]
    [InlineData("whole-dump.sql")]
    [InlineData("walk.gpx")]
    [InlineData("meadow.geojson")]
    public void No_damage_to_a_file_crashes_its_reader(string name)
    {
        var random = new Random(7);
        var whole = ReadFile.Case(name);

        for (var round = 0; round < 400; round++)
        {
            var file = whole.ToList();
            var damages = random.Next(1, 4);
            for (var i = 0; i < damages; i++)
                Damage(file, random);

            var fault = Record.Exception(() => ReadFile.Of([.. file]));

            Assert.True(fault is null or InvalidDataException, $"Round {round}: {fault}");
        }
    }

    private static void AssertRefused(byte[] file, string cause)
    {
        var refusal = Assert.Throws<InvalidDataException>(() => ReadFile.Of(file));
        Assert.Contains(cause, refusal.Message);
    }

    /// <summary>Cuts a few bytes out, or replaces one by any byte or by one that means something to a reader.</summary>
    private static void Damage(List<byte> file, Random random)
    {
        var syntax = "\"\\,;<>[]{}0-e.\n\0"u8;
        var index = random.Next(file.Count);
        var bytesAfter = file.Count - index - 1;

        switch (random.Next(3))
        {
            case 0:
                file.RemoveRange(index, Math.Min(random.Next(30), bytesAfter));
                break;
            case 1:
                file[index] = (byte)random.Next(256);
                break;
            default:
                file[index] = syntax[random.Next(syntax.Length)];
                break;
        }
    }
}
