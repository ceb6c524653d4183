using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

public sealed class DumpImportTests : SoloSiteTest
{
    private const string Newest = "/api/v1/places?sort=newest";

    private readonly OldPlace[] _sample = OldPlaces.WithNewIds(Sites.SamplePlaces);

    [Fact]
    public async Task A_dry_run_counts_without_changing_anything()
    {
        var before = await Site.Anyone.TextAsync(Newest);

        var report = await Site.ImportAsync(Dump.Of(_sample), isDryRun: true);

        Assert.Equal((8, 0, 0), report.Counts());
        Assert.Equal(before, await Site.Anyone.TextAsync(Newest));
    }

    [Fact]
    public async Task Of_two_imports_at_once_only_one_adds_the_places()
    {
        var dump = Dump.Of(_sample);

        var reports = await Task.WhenAll(Site.ImportAsync(dump), Site.ImportAsync(dump));

        Assert.Equal([(0, 0, 8), (8, 0, 0)], reports.Select(report => report.Counts()).Order());
    }

    [Fact]
    public async Task The_same_rows_in_another_order_change_nothing()
    {
        const string Oldest = "/api/v1/places?sort=oldest&limit=100";
        await ImportSampleAsync(Dump.Of(_sample));
        var before = await Site.Anyone.TextAsync(Oldest);

        var report = await Site.ImportAsync(Dump.Of(_sample.Reverse()));

        Assert.Equal((0, 0, 8), report.Counts());
        Assert.Equal(before, await Site.Anyone.TextAsync(Oldest));
    }

    [Fact]
    public async Task Only_what_changed_in_the_file_changes_on_the_site()
    {
        var dump = Dump.Of(_sample).Replace("Дяволският мост", "Кадиният мост");
        await ImportSampleAsync(dump);
        var bridge = Assert.Single(await SearchAsync("кадиният"));

        var report = await Site.ImportAsync(dump.Replace("Кадиният мост", "Шейтан кюпрю"));

        Assert.Equal((0, 1, 7), report.Counts());
        Assert.Equal([bridge], await SearchAsync("кюпрю"));
        Assert.Empty(await SearchAsync("кадиният"));
    }

    [Fact]
    public async Task Bad_rows_are_listed_while_good_ones_go_in()
    {
        var places = OldPlaces.WithNewIds(
            new OldPlace(1, "Добро"),
            new OldPlace(2, "Без позиция", "някъде"),
            new OldPlace(3, "Я"),
            new OldPlace(4, "Нула\0"),
            new OldPlace(1, "Повторено"),
            new OldPlace(6, "Без дата") { Date = "вчера" },
            new OldPlace(7, "Последно")
        );

        var report = await Site.ImportAsync(Dump.Of(places));

        Assert.Equal((2, 0, 0), report.Counts());
        Assert.Equal(
            [(2, "placelocation"), (3, "title"), (4, "title"), (5, "Repeats an earlier row."), (6, "date")],
            report.Skipped.Select(row => (row.Row, row.Reason.Split(':')[0]))
        );
    }

    [Fact]
    public async Task A_photo_that_is_no_web_link_is_left_out_of_its_place()
    {
        var old = OldPlaces.WithNewId(new OldPlace(1, "Лоша снимка") { Photos = ["javascript:alert(1)"] });

        var place = await Site.ImportOneAsync(old);

        Assert.DoesNotContain("javascript", await Site.Anyone.TextAsync(place.Api));
    }

    [Fact]
    public async Task An_import_leaves_an_edited_place_alone()
    {
        var old = OldPlaces.WithNewId(new OldPlace(1, "Първо"));
        var place = await Site.ImportOneAsync(old);
        var admin = await Site.NewMemberAsync(Role.Admin);
        await admin.Api.PutAsync(place.Api, new { title = "Поправено", version = 1 }).ExpectAsync(HttpStatusCode.OK);

        var report = await Site.ImportAsync(Dump.Of(old with { Title = "Друго" }));

        Assert.Contains("edited here", Assert.Single(report.Skipped).Reason);
        var stored = await Site.Anyone.JsonAsync(place.Api);
        Assert.Equal("Поправено", (string?)stored["title"]);
    }

    [Fact]
    public async Task An_import_brings_no_deleted_place_back()
    {
        var old = OldPlaces.WithNewId(new OldPlace(1, "Заличеното"));
        var place = await Site.ImportOneAsync(old);
        var admin = await Site.NewMemberAsync(Role.Admin);
        await admin.Api.DeleteAsync(place.Api).ExpectAsync(HttpStatusCode.NoContent);

        var report = await Site.ImportAsync(Dump.Of(old));

        Assert.Empty(report.Skipped);
        Assert.Empty(await SearchAsync("заличеното"));
    }

    private Task<List<long>> SearchAsync(string word) => Site.Anyone.ListAsync<long>($"/api/v1/places?q={word}", "id");

    private async Task ImportSampleAsync(string dump)
    {
        var report = await Site.ImportAsync(dump);
        Assert.Equal((8, 0, 0), report.Counts());
    }
}
