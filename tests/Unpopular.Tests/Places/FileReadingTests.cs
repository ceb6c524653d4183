using System.Text;
using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

public sealed class FileReadingTests
{
    private const string Clean =
        "name,description,latitude,longitude,category,price\nСтарата чешма,\"Вода, пейка\",42.7301,24.6102,nature,free\nМостът,,41.621,25.114,building,\n";

    private static readonly Encoding Windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    [Theory]
    [InlineData(
        "excel-bg.csv",
        "Старата чешма 42.7301,24.6102|Мостът над дерето 41.621,25.114",
        "6 It has no position."
    )]
    [InlineData("one-column.csv", "Старата чешма 42.7301,24.6102|=1+1 & <b>мост</b> 41.621,25.114", null)]
    [InlineData("takeout-list.csv", "Старата чешма 42.7301,24.6102", "4 location: The link holds no position.")]
    [InlineData(
        "takeout-saved.json",
        "Старата чешма 42.7301,24.6102|41.62100, 25.11400 41.621,25.114|Малката кула 43.08,25.62",
        "3 location: The link holds no position."
    )]
    [InlineData(
        "my-maps.kml",
        "Чешма & пейка 42.7301,24.6102|Поляната 42.005,25.005",
        "3 It has an address, but no position."
    )]
    [InlineData(
        "linked.kmz",
        "Чешма & пейка 42.7301,24.6102|Поляната 42.005,25.005",
        "3 It has an address, but no position."
    )]
    public void People_s_files_give_their_right_results(string name, string places, string? skipped)
    {
        var read = ReadFile.Of(ReadFile.Case(name));
        Assert.Equal(places, string.Join('|', read.Places.Select(place => $"{place.Title} {place.Position}")));
        Assert.Equal(skipped is null ? 0 : 1, read.Skipped.Count);
        Assert.All(read.Skipped, row => Assert.StartsWith(skipped!, $"{row.Row} {row.Reason}"));
        Assert.All(read.Places, place => Assert.Null(place.Properties));
        if (name.Contains(".km", StringComparison.Ordinal))
            Assert.Equal(
                ("Студена вода\nцяло лято", "Polygon"),
                (read.Places[0].Description, read.Places[1].Geometry.GeometryType)
            );
    }

    [Theory]
    [InlineData(
        "Моите места\n\n ИМЕ ;Описание;Ширина (N);Дължина (E);Категория;Цена\nСтарата\u00A0чешма;Вода, пейка;42,7301;24,6102;Природа;Безплатно\n;;;;;\nМостът;;41,621;25,114;СГРАДА;\n"
    )]
    [InlineData(
        "sep=|\nTitle|Notes|Coordinates|Type|Price\nСтарата чешма|Вода, пейка|42,7301 24,6102|Екотуризъм|Free\nМостът||41°37'15.6\"N 25°06'50.4\"E|Building|n/a"
    )]
    [InlineData(
        "X\tY\tName\tdesc\tcategory\tprice\r24.6102\t42.7301\tСтарата чешма\tВода, пейка\tnature\tfree\r41.621\t25.114\tМостът\t\tbuilding\r"
    )]
    [InlineData(
        "Име;Дължина (км);Ширина (м);Координати;Описание;Вид;Цена\nСтарата чешма;25;42;42.7301 24.6102;Вода, пейка;nature;free\nМостът;1;1;41.621 25.114;;building;"
    )]
    [InlineData(
        "WKT,name,description,category,price\nPOINT (24.6102 42.7301),Старата чешма, \"Вода, пейка\",nature,free\n\"POINT (25.114 41.621)\",Мостът,,building,"
    )]
    [InlineData(
        """
            <gpx xmlns="http://www.topografix.com/GPX/1/0"><wpt lat="42.7301" lon="24.6102"><ele>1</ele><name>Старата чешма</name><desc>Вода, пейка</desc><type>nature</type>
            <extensions><price>free</price></extensions></wpt><wpt lat="41.621" lon="25.114"><name>Мостът</name><type>Сграда</type></wpt></gpx>
            """
    )]
    [InlineData(
        "\u001e"
            + """{"type":"Feature","geometry":{"type":"Point","coordinates":[24.6102,42.7301]},"properties":{"title":"Старата чешма","description":"Вода, пейка","category":"Природа","price":"free"}}"""
            + "\n\u001e"
            + """{"properties":{"title":"Мостът","category":"building"},"geometry":{"coordinates":[25.114,41.621],"type":"Point"},"type":"Feature"}"""
    )]
    public void A_file_reads_the_same_however_it_was_laid_out_and_saved(string text)
    {
        var expected = Rounded(ReadFile.Of(Clean));
        Assert.Equal([Category.Nature, Category.Building], expected.Select(place => place.Category));
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Windows1251 })
        {
            Assert.Equal(expected, Rounded(ReadFile.Of(encoding.GetBytes(text))));
            Assert.Equal(
                expected,
                Rounded(ReadFile.Of([.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]))
            );
        }

        static List<PlaceDetails> Rounded(ReadFile read) =>
            read.Places.ConvertAll(place => place with { Position = Position.Parse($"{place.Position}")!.Value });
    }

    [Fact]
    public async Task A_workbook_reads_like_its_text()
    {
        using var folder = new TempFolder();
        await Gdal.ConvertAsync(
            "-f",
            "XLSX",
            folder["places.xlsx"],
            folder.Write("places.csv", Clean),
            "-oo",
            "AUTODETECT_TYPE=YES"
        );
        Assert.Equal(ReadFile.Of(Clean).Places, ReadFile.Of(File.ReadAllBytes(folder["places.xlsx"])).Places);
    }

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
        """<!DOCTYPE gpx [<!ENTITY secret SYSTEM "secret.txt">]><gpx><wpt lat="42" lon="25"><name>&secret;</name></wpt></gpx>""",
        "undeclared entity"
    )]
    public void A_file_that_cannot_be_read_for_sure_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => ReadFile.Of(text)).Message);

    [Fact]
    public void Other_code_pages_deep_nesting_and_bombs_are_refused()
    {
        (byte[] File, string Cause)[] cases =
        [
            (Encoding.Latin1.GetBytes("name,lat,lon\nCafé Müller,42.7,24.6"), "Line 2 is not text"),
            (CodePagesEncodingProvider.Instance.GetEncoding(866)!.GetBytes(Clean), "Line 2 is not text"),
            ([.. Encoding.UTF8.GetBytes(Clean), 0xE9], "Line 4 is not text"),
            (
                Encoding.UTF8.GetBytes($"<kml><Placemark>{string.Concat(Enumerable.Repeat("<a>", 100_000))}"),
                "deeper than 64"
            ),
            (ReadFile.Zip(("doc.kml", new byte[51 << 20])), "larger than 50 MB"),
            (ReadFile.Zip(("notes.txt", [])), "neither KMZ nor xlsx"),
        ];
        Assert.All(cases, bad =>
            Assert.Contains(bad.Cause, Assert.Throws<InvalidDataException>(() => ReadFile.Of(bad.File)).Message)
        );
    }

    [Fact]
    public void A_bad_row_is_skipped_and_what_is_left_out_is_told()
    {
        var read = ReadFile.Of(
            "name,lat,lon,category,phone\nДобро,42.7,24.6,Summit,1\nЗапетаи,42,7,24,6,view,1\nПариж,48.85,2.35\nShit,42.7,24.6\nПоловин,42.7,\n"
        );
        Assert.Equal(Category.Other, Assert.Single(read.Places).Category);
        Assert.All(
            read.Skipped.Zip(["more cells", "outside Bulgaria", "“Shit”", "longitude is missing"], (row, cause) =>
                (row.Reason, cause)
            ),
            row => Assert.Contains(row.cause, row.Reason)
        );
        Assert.Equal([3, 4, 5, 6], read.Skipped.Select(row => row.Row));
        Assert.Equal(
            ["Columns left out: phone", "Row 2: the category “Summit” is unknown, and is left empty."],
            read.Warnings
        );

        var loop = ReadFile.Of(
            ReadFile.Zip(
                (
                    "doc.kml",
                    "<kml><NetworkLink><href>doc.kml</href></NetworkLink><NetworkLink><href>https://maps.invalid/doc.kml</href></NetworkLink></kml>"u8.ToArray()
                )
            )
        );
        Assert.Contains("not fetched", Assert.Single(loop.Warnings));
    }

    [Fact]
    public void Routes_and_tracks_become_trails_that_start_at_their_pin()
    {
        var places = ReadFile
            .Of(
                """
                <gpx><rte><name>Маршрут</name><rtept lat="42" lon="25"/><rtept lat="42.1" lon="25"/></rte>
                <trk><name>Запис</name><trkseg><trkpt lat="43" lon="25"><time>1</time></trkpt><trkpt lat="43.1" lon="25"/></trkseg><trkseg><trkpt lat="43" lon="26"/></trkseg>
                <trkseg><trkpt lat="43.2" lon="25"/><trkpt lat="43.3" lon="25"/></trkseg></trk></gpx>
                """
            )
            .Places;
        Assert.Equal(
            ["42,25 LINESTRING (25 42, 25 42.1)", "43,25 MULTILINESTRING ((25 43, 25 43.1), (25 43.2, 25 43.3))"],
            places.Select(place => $"{place.Position} {place.Geometry}")
        );
    }

    [Theory]
    [InlineData("blue_hills", 46, 0)]
    [InlineData("strava", 0, 1)]
    [InlineData("unicode_with_bom", 1, 0)]
    public void Real_GPX_files_are_read_whole(string name, int waypoints, int leastTracks)
    {
        var file = File.ReadAllBytes(Files.Outside($"gpx/{name}.gpx"));
        var read = ReadFile.Of(file, Region.World);
        Assert.Empty(read.Skipped);
        Assert.Equal(waypoints, read.Places.Count(place => place.Shape is null));
        Assert.InRange(read.Places.Count - waypoints, leastTracks, int.MaxValue);
        Assert.Equal(
            read.Places.Count,
            ReadFile.Of(file).Skipped.Count(row => row.Reason.Contains("outside Bulgaria", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void No_damage_to_a_file_crashes_its_reader()
    {
        var random = new Random(7);
        foreach (
            var name in new[]
            {
                "excel-bg.csv",
                "one-column.csv",
                "takeout-saved.json",
                "my-maps.kml",
                "linked.kmz",
                "whole-dump.sql",
                "walk.gpx",
                "meadow.geojson",
            }
        )
        {
            for (var round = 0; round < 400; round++)
            {
                var file = ReadFile.Case(name).ToList();
                for (var change = random.Next(1, 4); change > 0; change--)
                {
                    var at = random.Next(file.Count);
                    if (random.Next(3) == 0)
                        file.RemoveRange(at, Math.Min(random.Next(30), file.Count - at - 1));
                    else
                        file[at] =
                            random.Next(2) == 0
                                ? (byte)random.Next(256)
                                : (byte)"\"\\,;<>[]{}0-e.\n\0"[random.Next(16)];
                }

                var fault = Record.Exception(() => ReadFile.Of([.. file]));
                Assert.True(fault is null or InvalidDataException, $"{name}, round {round}: {fault}");
            }
        }
    }

    [Fact]
    public void External_entities_are_never_read()
    {
        using var folder = new TempFolder();
        var file =
            $"""<!DOCTYPE gpx [<!ENTITY name SYSTEM "{new Uri(folder.Write("name.txt", "Чешма"))}">]><gpx><wpt lat="42.5" lon="25.5"><name>&name;</name></wpt></gpx>""";
        Assert.Contains("XML", Assert.Throws<InvalidDataException>(() => ReadFile.Of(file)).Message);
    }
}
