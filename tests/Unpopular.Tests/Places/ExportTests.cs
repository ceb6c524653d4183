namespace Unpopular.Tests.Places;

public sealed class ExportTests
{
    public static TheoryData<string> Formats => ["geojson", "gpx", "kml", "csv"];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_export_reads_back_as_the_same_places(string format)
    {
        var export = await DownloadAsync($"/api/v1/places/export?format={format}");

        var read = ReadFile.Of(export.Bytes);

        Assert.Equal(ReadFile.Of(ThreeShapes.GeoJson).Places, read.Places);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task Importing_the_site_s_own_export_changes_nothing(string format)
    {
        var site = await ThreeShapes.Site;
        var export = await DownloadAsync($"/api/v1/places/export?format={format}");

        var report = await site.ImportAsync(export.Bytes);

        Assert.Equal(3, report.Unchanged);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_export_keeps_to_the_filters(string format)
    {
        var export = await DownloadAsync($"/export?format={format}&q=pateka");

        var places = ReadFile.Of(export.Bytes).Places;

        Assert.Equal(["Пътеката"], places.Select(place => place.Title));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task An_export_opens_in_GDAL(string format)
    {
        var export = await DownloadAsync($"/api/v1/places/export?format={format}");
        using var folder = new TempFolder();
        var file = folder[$"places.{format}"];
        File.WriteAllBytes(file, export.Bytes);

        // GDAL sees several layers in a GPX file.
        string[] source = format == "gpx" ? [file, "waypoints"] : [file];
        var features = await Gdal.ReadAsync(source);

        Assert.Equal(3, features.Count);
        Assert.Equal(24.123456789, (double)features[0]["geometry"]["coordinates"][0]);
        Assert.Contains("Поляните", features[1]["properties"].AsObject().Select(property => $"{property.Value}"));
    }

    [Fact]
    public async Task A_table_begins_with_the_mark_that_tells_Excel_its_encoding()
    {
        var csv = await DownloadAsync("/export?format=csv");

        Assert.Equal([0xEF, 0xBB, 0xBF], csv.Bytes[..3]);
    }

    [Fact]
    public async Task No_cell_runs_as_a_formula_whichever_separator_Excel_expects()
    {
        const string CellThatBeginsAFormula = "[,;\n]\"?[-+=@]";

        var csv = await DownloadAsync("/export?format=csv");

        Assert.Contains($"\"'{ThreeShapes.PointTitle}\"", csv.Text);
        Assert.DoesNotMatch(CellThatBeginsAFormula, csv.Text);
    }

    private static async Task<Answer> DownloadAsync(string path)
    {
        var site = await ThreeShapes.Site;
        return await site.Anyone.GetAsync(path).ExpectAsync(HttpStatusCode.OK);
    }
}
