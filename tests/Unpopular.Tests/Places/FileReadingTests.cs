using System.Text;
using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

public sealed class FileReadingTests
{
    internal const string PlainTable = """
        name,description,latitude,longitude,category,price
        Старата чешма,"Вода, пейка",42.7301,24.6102,nature,free
        Мостът,,41.621,25.114,building,

        """;

    private static readonly Encoding[] Encodings =
    [
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        CodePagesEncodingProvider.Instance.GetEncoding(1251),
    ];

    /// <summary>Each holds the same two places as <see cref="PlainTable"/>.</summary>
    public static TheoryData<string> Layouts =>
        [
            "Моите места\n\n"
                + " ИМЕ ;Описание;Ширина (N);Дължина (E);Категория;Цена\n"
                + "Старата\u00A0чешма;Вода, пейка;42,7301;24,6102;Природа;Безплатно\n"
                + ";;;;;\n"
                + "Мостът;;41,621;25,114;СГРАДА;\n",
            """
                sep=|
                Title|Notes|Coordinates|Type|Price
                Старата чешма|Вода, пейка|42,7301 24,6102|Екотуризъм|Free
                Мостът||41°37'15.6"N 25°06'50.4"E|Building|n/a
                """,
            "X\tY\tName\tdesc\tcategory\tprice\r"
                + "24.6102\t42.7301\tСтарата чешма\tВода, пейка\tnature\tfree\r"
                + "41.621\t25.114\tМостът\t\tbuilding\r",
            """
                Име;Дължина (км);Ширина (м);Координати;Описание;Вид;Цена
                Старата чешма;25;42;42.7301 24.6102;Вода, пейка;nature;free
                Мостът;1;1;41.621 25.114;;building;
                """,
            """
                WKT,name,description,category,price
                POINT (24.6102 42.7301),Старата чешма, "Вода, пейка",nature,free
                "POINT (25.114 41.621)",Мостът,,building,
                """,
            """
                <gpx xmlns="http://www.topografix.com/GPX/1/0">
                  <wpt lat="42.7301" lon="24.6102">
                    <ele>1</ele><name>Старата чешма</name><desc>Вода, пейка</desc><type>nature</type>
                    <extensions><price>free</price></extensions>
                  </wpt>
                  <wpt lat="41.621" lon="25.114"><name>Мостът</name><type>Сграда</type></wpt>
                </gpx>
                """,
            "\u001e"
                + """{"type":"Feature","geometry":{"type":"Point","coordinates":[24.6102,42.7301]},"properties":"""
                + """{"title":"Старата чешма","description":"Вода, пейка","category":"Природа","price":"free"}}"""
                + "\n\u001e"
                + """{"properties":{"title":"Мостът","category":"building"},"""
                + """ "geometry":{"coordinates":[25.114,41.621],"type":"Point"},"type":"Feature"}""",
        ];

    [Theory]
    [InlineData("excel-bg.csv", "Старата чешма 42.7301,24.6102", "Мостът над дерето 41.621,25.114")]
    [InlineData("one-column.csv", "Старата чешма 42.7301,24.6102", "=1+1 & <b>мост</b> 41.621,25.114")]
    [InlineData("takeout-list.csv", "Старата чешма 42.7301,24.6102")]
    [InlineData(
        "takeout-saved.json",
        "Старата чешма 42.7301,24.6102",
        "41.62100, 25.11400 41.621,25.114",
        "Малката кула 43.08,25.62"
    )]
    [InlineData("my-maps.kml", "Чешма & пейка 42.7301,24.6102", "Поляната 42.005,25.005")]
    [InlineData("linked.kmz", "Чешма & пейка 42.7301,24.6102", "Поляната 42.005,25.005")]
    public void People_s_files_give_their_places(string name, params string[] expected)
    {
        var places = ReadFile.Of(ReadFile.Case(name)).Places;

        Assert.Equal(expected, places.Select(place => $"{place.Title} {place.Position}"));
        Assert.All(places, place => Assert.Null(place.Properties));
    }

    [Theory]
    [InlineData("excel-bg.csv", 6, "It has no position.")]
    [InlineData("takeout-list.csv", 4, "location: The link holds no position.")]
    [InlineData("takeout-saved.json", 3, "location: The link holds no position.")]
    [InlineData("my-maps.kml", 3, "It has an address, but no position.")]
    [InlineData("linked.kmz", 3, "It has an address, but no position.")]
    public void A_row_without_a_position_is_skipped_with_the_reason(string name, int row, string reason)
    {
        var read = ReadFile.Of(ReadFile.Case(name));

        var skipped = Assert.Single(read.Skipped);
        Assert.Equal(row, skipped.Row);
        Assert.StartsWith(reason, skipped.Reason);
    }

    [Fact]
    public void A_file_of_good_rows_skips_none() => Assert.Empty(ReadFile.Of(ReadFile.Case("one-column.csv")).Skipped);

    [Theory]
    [InlineData("my-maps.kml")]
    [InlineData("linked.kmz")]
    public void A_placemark_keeps_its_description_or_its_area(string name)
    {
        var places = ReadFile.Of(ReadFile.Case(name)).Places;

        Assert.Equal("Студена вода\nцяло лято", places[0].Description);
        Assert.Equal("Polygon", places[1].Geometry.GeometryType);
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_file_reads_the_same_however_it_was_laid_out_or_saved(string text)
    {
        var expected = RoundedPlaces(Encoding.UTF8.GetBytes(PlainTable));
        Assert.Equal([Category.Nature, Category.Building], expected.Select(place => place.Category));

        foreach (var encoding in Encodings)
        {
            byte[] asOnWindows = [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))];
            Assert.Equal(expected, RoundedPlaces(encoding.GetBytes(text)));
            Assert.Equal(expected, RoundedPlaces(asOnWindows));
        }
    }

    [Fact]
    public async Task A_workbook_reads_like_its_text()
    {
        using var folder = new TempFolder();
        var table = folder.Write("places.csv", PlainTable);
        var workbook = folder["places.xlsx"];
        await Gdal.ConvertAsync("-f", "XLSX", workbook, table, "-oo", "AUTODETECT_TYPE=YES");

        var read = ReadFile.Of(File.ReadAllBytes(workbook));

        Assert.Equal(ReadFile.Of(PlainTable).Places, read.Places);
    }

    [Theory]
    [InlineData("Запетаи,42,7,24,6,view,1", "more cells")]
    [InlineData("Париж,48.85,2.35", "outside Bulgaria")]
    [InlineData("Shit,42.7,24.6", "“Shit”")]
    [InlineData("Половин,42.7,", "longitude is missing")]
    public void A_bad_row_is_skipped_with_the_cause(string row, string cause)
    {
        var read = ReadFile.Of($"name,lat,lon,category,phone\nДобро,42.7,24.6,view,1\n{row}\nСъщо добро,42.8,24.6\n");

        var skipped = Assert.Single(read.Skipped);
        Assert.Equal(3, skipped.Row);
        Assert.Contains(cause, skipped.Reason);
        Assert.Equal(2, read.Places.Count);
    }

    [Fact]
    public void What_is_left_out_of_a_good_row_is_told()
    {
        var read = ReadFile.Of("name,lat,lon,category,phone\nДобро,42.7,24.6,Flag,1\n");

        Assert.Equal(Category.Other, Assert.Single(read.Places).Category);
        Assert.Equal(
            ["Columns left out: phone", "Row 2: the category “Flag” is unknown, and is left empty."],
            read.Warnings
        );
    }

    [Fact]
    public void A_link_to_the_file_itself_or_to_the_web_is_not_followed()
    {
        var kml = """
            <kml>
              <NetworkLink><href>doc.kml</href></NetworkLink>
              <NetworkLink><href>https://maps.invalid/doc.kml</href></NetworkLink>
            </kml>
            """;

        var read = ReadFile.Of(ReadFile.Zip(("doc.kml", Encoding.UTF8.GetBytes(kml))));

        Assert.Contains("not fetched", Assert.Single(read.Warnings));
    }

    [Fact]
    public void A_route_or_a_track_becomes_a_trail_that_starts_at_its_pin()
    {
        var gpx = """
            <gpx>
              <rte><name>Маршрут</name><rtept lat="42" lon="25"/><rtept lat="42.1" lon="25"/></rte>
              <trk>
                <name>Запис</name>
                <trkseg><trkpt lat="43" lon="25"><time>1</time></trkpt><trkpt lat="43.1" lon="25"/></trkseg>
                <trkseg><trkpt lat="43" lon="26"/></trkseg>
                <trkseg><trkpt lat="43.2" lon="25"/><trkpt lat="43.3" lon="25"/></trkseg>
              </trk>
            </gpx>
            """;

        var places = ReadFile.Of(gpx).Places;

        Assert.Equal(
            ["42,25 LINESTRING (25 42, 25 42.1)", "43,25 MULTILINESTRING ((25 43, 25 43.1), (25 43.2, 25 43.3))"],
            places.Select(place => $"{place.Position} {place.Geometry}")
        );
    }

    [Theory]
    [InlineData("blue_hills", 46, 0)]
    [InlineData("strava", 0, 1)]
    [InlineData("unicode_with_bom", 1, 0)]
    public void Real_GPX_files_are_read_whole_though_only_the_world_holds_them(
        string name,
        int waypoints,
        int leastTracks
    )
    {
        var file = File.ReadAllBytes(Files.Outside($"gpx/{name}.gpx"));

        var inTheWorld = ReadFile.Of(file, Region.World);
        var inBulgaria = ReadFile.Of(file);

        Assert.Empty(inTheWorld.Skipped);
        Assert.Equal(waypoints, inTheWorld.Places.Count(place => place.Shape is null));
        Assert.InRange(inTheWorld.Places.Count - waypoints, leastTracks, int.MaxValue);
        Assert.Equal(inTheWorld.Places.Count, inBulgaria.Skipped.Count);
        Assert.All(inBulgaria.Skipped, row => Assert.Contains("outside Bulgaria", row.Reason));
    }

    /// <summary>Degrees, minutes and seconds do not come out as exactly the same number as decimal degrees.</summary>
    private static List<PlaceDetails> RoundedPlaces(byte[] file)
    {
        var places = ReadFile.Of(file).Places;
        return places.ConvertAll(place => place with { Position = Position.Parse($"{place.Position}").Value });
    }
}
