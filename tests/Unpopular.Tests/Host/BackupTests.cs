using System.IO.Compression;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Host.Backups;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Tests.Host;

public sealed class BackupTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Archive => _folder["site.zip"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_running_site_moves_whole_to_an_embedded_database_with_its_pending_mail()
    {
        await using var site = await TestSite.StartAsync();
        var (author, fan) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var place = await author.AddPlaceAsync();
        var photo = new Uri((string)(await place.AddPhotoAsync())["url"]!).AbsolutePath;
        var form = await site.Anyone.GetAsync("/account/sign-in");
        site.Mailbox.IsStalling = true;
        await fan.CommentAsync(place, "Раздел\tи \\N, и\nнов ред.");
        await TestRun.Eventually(() => Task.FromResult(site.Mailbox.HasStalled), "the mail to be pending");

        await using var target = await Installation.CreateAsync(connectionString: "");
        string[] restore = ["restore", Archive, "--data", target.Data.Path];
        await RunningProgram.SucceedsAsync(
            ["backup", Archive, "--data", site.Data.Path],
            new() { ["DATABASE_URL"] = site.ConnectionString }
        );
        await site.Mailbox.GoDownAsync();
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(Archive));
        Assert.StartsWith("Restored the site as of", await RunningProgram.SucceedsAsync(restore));

        target.Environment["Unpopular__PublicUrl"] = TestSite.PublicUrl;
        await using var server = target.Serve();
        var visitor = await server.VisitAsync();
        Assert.Contains("already holds data", await RunningProgram.FailsAsync(restore));
        foreach (
            var path in new[]
            {
                place.Api,
                $"{place.Api}/comments",
                "/api/v1/places?q=cheshma",
                "/api/v1/map/markers",
                photo,
            }
        )
            Assert.Equal(
                (await site.Anyone.GetAsync(path)).Bytes,
                (await visitor.GetAsync(path)).Expect(HttpStatusCode.OK).Bytes
            );
        await target.Mailbox.WaitAsync(author.Email, "comment");

        // A form from before the move needs the old keys, and a new place the old sequence.
        visitor.Headers["Cookie"] = form.Header("Set-Cookie")!.Split(';')[0];
        Assert.Equal(
            "/",
            (
                await visitor.SubmitAsync(
                    form.Page,
                    "Sign in",
                    new { login = fan.Name, password = Person.GoodPassword }
                )
            ).RedirectedTo
        );
        visitor.Headers["Authorization"] = author.Api.Headers["Authorization"];
        Assert.Equal(
            place.Id + 1,
            (long)
                (await visitor.PostAsync("/api/v1/places", new { title = "Нов мост", location = "42.6, 25.1" })).Json[
                    "id"
                ]!
        );
    }

    [Fact]
    public async Task A_backup_amid_writes_holds_one_moment()
    {
        await using var site = await TestSite.StartAsync();
        var author = await site.NewMemberAsync();
        await author.AddPlaceAsync();
        using var done = new CancellationTokenSource();
        var writing = Task.Run(async () =>
        {
            while (!done.IsCancellationRequested)
                await author.AddPlaceAsync(new { title = $"Мост {Guid.NewGuid():N}", location = "42.6, 25.1" });
        });
        for (var turn = 0; turn < 10; turn++)
        {
            await site.Services.GetRequiredService<BackupWriter>().WriteAsync(Archive, CancellationToken.None);
            await using var archive = await ZipFile.OpenReadAsync(Archive);
            int Rows(string table) =>
                new StreamReader(archive.GetEntry($"tables/places.{table}.tsv")!.Open())
                    .ReadToEnd()
                    .Count(letter => letter == '\n');
            Assert.Equal(Rows("listing"), Rows("mt_doc_place"));
        }

        await done.CancelAsync();
        await writing;
    }

    [Fact]
    public async Task A_damaged_archive_is_rejected_before_anything_is_created()
    {
        var whole = File.ReadAllBytes(Files.ReleasedBackup(format: 1));
        File.WriteAllBytes(Archive, whole[..^100]);
        Assert.Contains(
            "is damaged, or is no backup",
            await RunningProgram.FailsAsync(["restore", Archive, "--data", _folder["data"]])
        );
        Assert.False(Directory.Exists(_folder["data"]));

        (string Entry, Func<string, string?> Change, string Cause)[] damages =
        [
            ("tables/places.listing.tsv", rows => rows[1..], "places.listing.tsv is not as it was written"),
            ("tables/accounts.mt_doc_account.tsv", _ => null, "It lacks tables/accounts.mt_doc_account.tsv"),
            ("manifest.json", text => text.Replace("\"photos/", "\"../photos/"), "is no file of the site"),
            ("manifest.json", _ => """{"format":999}""", "has format 999, from a newer release"),
        ];
        foreach (var (name, change, cause) in damages)
        {
            File.WriteAllBytes(Archive, whole);
            using (var archive = ZipFile.Open(Archive, ZipArchiveMode.Update))
            {
                string? changed;
                using (var reader = new StreamReader(archive.GetEntry(name)!.Open()))
                    changed = change(reader.ReadToEnd());
                archive.GetEntry(name)!.Delete();
                using var writer = new StreamWriter(changed is null ? Stream.Null : archive.CreateEntry(name).Open());
                writer.Write(changed);
            }

            Assert.Contains(
                cause,
                (
                    await Assert.ThrowsAsync<OperatorException>(() =>
                        BackupFile.OpenAsync(Archive, CancellationToken.None)
                    )
                ).Message
            );
        }
    }

    [Fact]
    public async Task Scheduled_backups_come_when_due_and_only_the_newest_are_kept()
    {
        var (site, clock) = (await Sites.Sample, new TestClock());
        using var backups = ActivatorUtilities.CreateInstance<ScheduledBackups>(
            site.Services,
            new BackupSettings(_folder.Path, TimeSpan.FromHours(24), Kept: 2),
            clock
        );
        var foreign = _folder.Write("unpopular-mine.zip", "");
        var counts = new List<int>();
        foreach (var hours in new[] { 0, 23, 1, 24 })
        {
            clock.Advance(TimeSpan.FromHours(hours));
            await backups.RunOnceAsync(CancellationToken.None);
            counts.Add(ScheduledBackups.In(_folder.Path).Count);
        }

        Assert.Equal([1, 1, 2, 2], counts);
        Assert.Equal(
            [0, 24],
            ScheduledBackups.In(_folder.Path).Select(backup => (int)(clock.GetUtcNow() - backup.MadeAt).TotalHours)
        );
        Assert.True(File.Exists(foreign));
    }
}
