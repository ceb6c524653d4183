using System.Text;
using Unpopular.Places.Exchange.ImportPlaces;

namespace Unpopular.Tests.Places;

public sealed class FileImportTests : SoloSiteTest
{
    private const string Header = "name,lat,lon,description\n";

    [Fact]
    public async Task A_file_that_breaks_off_is_refused_before_any_batch_goes_in()
    {
        var file = $"{Header}{Rows("Отрязък", count: 600)}\"Недовършено";
        var placesBefore = await Site.CountRowsAsync("places.mt_doc_place");

        var result = await Site.TryImportAsync(Encoding.UTF8.GetBytes(file));

        Assert.NotNull(result.Refusal);
        Assert.Equal(placesBefore, await Site.CountRowsAsync("places.mt_doc_place"));
    }

    [Fact]
    public async Task An_interrupted_import_goes_on_after_its_last_whole_batch()
    {
        // A batch holds 500 rows. The last row repeats the first, which lies in another batch.
        const int RepeatingRow = 602;
        var file = $"{Header}{Rows("Място", count: 600)}Място 0,42.100,25,Друго\n";
        var stopAtFirstProgress = new ImportOptions { Progress = (_, _) => throw new OperationCanceledException() };
        await Assert.ThrowsAsync<OperationCanceledException>(() =>
            Site.ImportAsync(Encoding.UTF8.GetBytes(file), stopAtFirstProgress)
        );

        var resumed = await Site.ImportAsync(file);
        var repeated = await Site.ImportAsync(file);

        Assert.Equal((100, 0, 500), resumed.Counts());
        Assert.Equal((0, 0, 600), repeated.Counts());
        Assert.Equal(RepeatingRow, Assert.Single(resumed.Skipped).Row);
        Assert.Equal(RepeatingRow, Assert.Single(repeated.Skipped).Row);
    }

    [Fact]
    public async Task A_further_import_changes_only_what_differs()
    {
        const int RepeatingRow = 12;
        var file = $"{Header}{Rows("Извор", count: 10)}Извор 0,42.100,25,Друго\n";
        var first = await Site.ImportAsync(file);

        var further = await Site.ImportAsync(file.Replace("42.107,25,", "42.107,25,Ново"));

        Assert.Equal((10, 0, 0), first.Counts());
        Assert.Equal((0, 1, 9), further.Counts());
        Assert.Equal(RepeatingRow, Assert.Single(further.Skipped).Row);
    }

    /// <summary>Numbered places without a description, at latitudes from 42.100 upwards.</summary>
    private static string Rows(string title, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(number => $"{title} {number},42.{100 + number},25,\n"));
}
