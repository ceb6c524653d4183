using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Host;

public sealed class StoredFormatTests
{
    [Fact]
    public void Every_format_has_its_committed_backup() =>
        Assert.All(Enumerable.Range(1, StoredFormat.Current), format =>
            Assert.True(File.Exists(Files.ReleasedBackup(format)))
        );

    // The archive was made by the release that brought its format. Never make it anew, and never weaken this test.
    [Fact]
    public async Task The_backup_of_format_1_restores_whole()
    {
        await using var site = await TestSite.StartAsync();
        await using (var backup = await BackupFile.OpenAsync(Files.ReleasedBackup(format: 1), CancellationToken.None))
            await site.Services.GetRequiredService<Restorer>().RestoreAsync(backup, CancellationToken.None);
        var (keeper, walker) = (
            await new Person(site, "keeper").WithTokenAsync(),
            await new Person(site, "walker").WithTokenAsync()
        );

        var place = await site.Anyone.JsonAsync("/api/v1/places/1");
        Assert.Equal(
            ("Старата чешма", "keeper", 1, "nature", 42.5),
            (
                (string?)place["title"],
                (string?)place["author"],
                (int)place["likes"]!,
                (string?)place["category"],
                (double)place["latitude"]!
            )
        );
        Assert.Equal(
            "image/webp",
            (await site.Anyone.GetAsync((string)place["photos"]![0]!["url"]!)).Header("Content-Type")
        );
        Assert.Equal(
            ["Старата чешма"],
            (await site.Anyone.JsonAsync("/api/v1/places?q=chesma&category=nature&province=stara-zagora")).Titles()
        );
        Assert.Equal(
            ["Старата чешма"],
            (await site.Anyone.JsonAsync("/api/v1/places?category=nature&price=free&province=stara-zagora")).Titles()
        );
        Assert.Contains("Стара чешма", (await keeper.Api.GetAsync("/api/v1/places/1/revisions")).Text);
        Assert.Equal(
            "Благодаря!",
            (string?)(await site.Anyone.JsonAsync("/api/v1/places/1/comments"))["items"]![0]!["replies"]![0]!["text"]
        );
        Assert.Contains(
            "<strong>фенер</strong>",
            (string?)(await walker.Api.JsonAsync("/api/v1/places/1/note"))["html"]
        );
        Assert.Equal(["Лято"], (await walker.Api.JsonAsync("/api/v1/lists")).Each<string>("name"));
        Assert.Equal(7, (int)(await walker.Api.JsonAsync("/api/v1/features/trail"))["properties"]!["km"]!);
        Assert.NotEqual(42.7, (double)(await site.Anyone.JsonAsync("/api/v1/places/3"))["latitude"]!);
        Assert.Equal(42.7, (double)(await keeper.Api.JsonAsync("/api/v1/places/3"))["latitude"]!);
        (await site.Anyone.GetAsync("/api/v1/places/4")).Expect(HttpStatusCode.NotFound);
        await keeper.ModerateAsync("place/4", "restore");
        (await site.Anyone.GetAsync("/api/v1/places/4")).Expect(HttpStatusCode.OK);
        Assert.Equal(5, (await walker.AddPlaceAsync()).Id);

        var admin = await keeper.SignInAsync();
        foreach (
            var (path, text) in new[]
            {
                ("/admin/reports", Moderating.Reason),
                ("/admin/log", "Реклама"),
                ("/admin/suggestions", "Старата чешма"),
                ("/notifications", "Старата чешма"),
            }
        )
            Assert.Contains(text, (await admin.PageAsync(path)).Text("main"));
    }

    [Fact]
    public async Task Migrations_run_once_in_order_and_all_or_none_and_a_newer_format_is_refused()
    {
        await using var site = await Installation.CreateAsync();
        await using var database = NpgsqlDataSource.Create(site.Environment["DATABASE_URL"]);
        await using var connection = await database.OpenConnectionAsync();
        await connection.ScalarAsync(
            "create schema site; create table site.format (version int primary key); insert into site.format values (1); create table steps as select '' as done",
            default
        );
        string[] migrations =
        [
            "update steps set done = done || 'a'",
            "update steps set done = done || 'b'",
            .. StoredFormat.Migrations.Select(_ => "select 1"),
        ];

        await Assert.ThrowsAsync<PostgresException>(() => UpgradeAsync([migrations[0], "select 1 / 0"]));
        await UpgradeAsync(migrations);
        await UpgradeAsync(migrations);
        Assert.Equal("ab", await connection.ScalarAsync("table steps", default));

        Assert.Contains(
            $"The database has format {StoredFormat.Current + 2}, from a newer release",
            await RunningProgram.FailsAsync(
                ["serve", "--urls", "http://127.0.0.1:0", "--data", site.Data.Path],
                site.Environment
            )
        );
        Assert.Equal(0, await site.CountAsync("pg_tables where schemaname in ('places', 'messages')"));

        async Task UpgradeAsync(string[] steps)
        {
            await using var transaction = await connection.BeginTransactionAsync();
            await StoredFormat.UpgradeAsync(connection, steps, default);
            await transaction.CommitAsync();
        }
    }
}
