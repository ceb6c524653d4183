using System.Text;
using Unpopular.Places.Catalog;

namespace Unpopular.Tests.Places;

public sealed class DumpImportTests
{
    private static readonly string Sample = Dump.Of(Sites.SamplePlaces);

    [Fact]
    public async Task Only_what_changed_in_the_file_changes_on_the_site()
    {
        await using var site = await TestSite.StartAsync();
        Assert.Equal((8, 0, 0), Counts(await site.ImportAsync(Sample, isDryRun: true)));
        Assert.Empty((await site.Anyone.JsonAsync("/api/v1/places")).Titles());

        var together = await Task.WhenAll(site.ImportAsync(Sample), site.ImportAsync(Sample));
        Assert.Equal([(0, 0, 8), (8, 0, 0)], together.Select(Counts).Order());
        var before = (await site.Anyone.GetAsync("/api/v1/places")).Text;
        Assert.Equal((0, 0, 8), Counts(await site.ImportAsync(Dump.Of(Sites.SamplePlaces.Reverse()))));
        Assert.Equal(before, (await site.Anyone.GetAsync("/api/v1/places")).Text);

        Assert.Equal((0, 1, 7), Counts(await site.ImportAsync(Sample.Replace("Дяволският мост", "Шейтан кюпрю"))));
        Assert.Equal([4], (await site.Anyone.JsonAsync("/api/v1/places?q=кюпрю")).Each<int>("id"));
        Assert.Empty((await site.Anyone.JsonAsync("/api/v1/places?q=дяволският")).Titles());
    }

    [Fact]
    public async Task Bad_rows_are_listed_and_good_ones_go_in()
    {
        await using var site = await TestSite.StartAsync();
        var report = await site.ImportAsync(
            Dump.Of(
                new OldPlace(1, "Добро"),
                new OldPlace(2, "Без позиция", "някъде"),
                new OldPlace(3, "Я"),
                new OldPlace(4, "Нула\0"),
                new OldPlace(1, "Повторено"),
                new OldPlace(6, "Без дата") { Date = "вчера" },
                new OldPlace(7, "Лоша снимка") { Photos = ["javascript:alert(1)"] }
            )
        );

        Assert.Equal((2, 0, 0), Counts(report));
        Assert.Equal(
            [(2, "placelocation"), (3, "title"), (4, "title"), (5, "Repeats an earlier row."), (6, "date")],
            report.Skipped.Select(row => (row.Row, row.Reason.Split(':')[0]))
        );
        Assert.DoesNotContain("javascript", (await site.Anyone.GetAsync("/api/v1/places")).Text);
    }

    [Fact]
    public void A_dump_that_is_cut_anywhere_is_refused()
    {
        var bytes = Encoding.UTF8.GetBytes(Sample);
        var end = bytes.AsSpan().LastIndexOf("complete"u8);
        for (var length = 0; length < end; length++)
            Assert.Throws<InvalidDataException>(() => Read(bytes[..length]));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("SET client_encoding = 'UTF8';", "no table named places")]
    [InlineData("COPY places (id, name) FROM stdin;\n1\tA\n\\.\n", "no column place_id")]
    [InlineData("COPY places (place_id, title, placelocation) FROM stdin;\n1\tA\n\\.\n", "line 2 has 2 values")]
    [InlineData("INSERT INTO places VALUES (1);", "without --inserts")]
    [InlineData("PGDMP\u0001", "pg_restore")]
    public void A_foreign_file_is_refused_with_the_cause(string content, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<InvalidDataException>(() => Read(Encoding.UTF8.GetBytes(content))).Message
        );

    [Fact]
    public void A_dump_reads_the_same_however_it_was_saved()
    {
        var expected = Read(Encoding.UTF8.GetBytes(Sample)).Places;
        byte[][] variants =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Sample.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Sample)],
            Encoding.UTF8.GetBytes(Sample.Replace("\"public\".\"places\"", "places")),
            CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Sample.Replace("'UTF8'", "'WIN1251'")),
        ];
        Assert.Equal(8, expected.Count);
        Assert.All(variants, bytes => Assert.Equal(expected, Read(bytes).Places));
    }

    [Fact]
    public async Task Starter_places_cover_the_country_come_once_and_yield_to_their_twins()
    {
        await using var site = await TestSite.StartAsync();
        Assert.Equal(40, await site.AddStarterPlacesAsync());
        Assert.Equal(0, await site.AddStarterPlacesAsync());
        Assert.InRange(
            (await site.Anyone.JsonAsync("/api/v1/places?limit=100")).Each<string>("province").Distinct().Count(),
            14,
            28
        );

        var starter = (await site.Anyone.JsonAsync("/api/v1/places?q=Беглик"))["items"]![0]!;
        var twin = new OldPlace(
            9,
            "беглик ТАШ",
            FormattableString.Invariant($"{(double)starter["latitude"]! + 0.01},{starter["longitude"]}")
        );
        Assert.Equal((1, 1, 0), Counts(await site.ImportAsync(Dump.Of(twin, new OldPlace(10, "Беглик таш")))));
        Assert.StartsWith($"/places/{starter["id"]}/", (await site.Anyone.GetAsync("/place/OQ==")).Header("Location"));

        var edited = (
            await (await site.NewMemberAsync(Unpopular.SharedKernel.Security.Role.Admin)).Api.PutAsync(
                "/api/v1/places/1",
                new { version = 1, description = "Поправено" }
            )
        ).Json;
        Assert.Single(
            (
                await site.ImportAsync(
                    Dump.Of(new OldPlace(1, (string)edited["title"]!, $"{edited["latitude"]},{edited["longitude"]}"))
                )
            ).Skipped
        );
        Assert.StartsWith("/places/1/", (await site.Anyone.GetAsync("/place/MQ==")).Header("Location"));
    }

    [Fact]
    public async Task The_real_dump_leaves_no_twins_among_the_starter_places()
    {
        var dump = File.ReadAllText(Files.OriginalDump);
        await using var site = await TestSite.StartAsync();
        await site.AddStarterPlacesAsync();
        Assert.Equal((42, 40, 0), Counts(await site.ImportAsync(dump)));
        Assert.Equal((0, 0, 82), Counts(await site.ImportAsync(dump)));
        var places = await site.Anyone.JsonAsync("/api/v1/places?limit=100");
        Assert.Equal(
            (82, 18, "Средогрив", 5),
            ((int)places["total"]!, places.Each<int>("likes").Sum(), places.Titles()[0], places.Each<int>("likes")[0])
        );
        Assert.Equal(18, (int)(await site.Anyone.JsonAsync("/api/v1/totals"))["saves"]!);
    }

    private static (int Added, int Updated, int Unchanged) Counts(ImportReport report) =>
        (report.Added, report.Updated, report.Unchanged);

    private static ReadFile Read(byte[] file) => ReadFile.Of(file);
}
