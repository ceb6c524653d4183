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
    public async Task A_backup_amid_writes_holds_one_moment()
    {
        await using var site = await TestSite.StartAsync();
        var firstPlace = await site.AddPlaceOfNewMemberAsync();
        var writer = site.Services.GetRequiredService<BackupWriter>();
        using var enough = new CancellationTokenSource();
        var adding = Task.Run(() => KeepAddingPlacesAsync(firstPlace.Owner, enough.Token));

        for (var turn = 0; turn < 10; turn++)
        {
            await writer.WriteAsync(Archive, CancellationToken.None);
            Assert.Equal(RowCount("places.listing"), RowCount("places.mt_doc_place"));
        }

        await enough.CancelAsync();
        await adding;
    }

    [Fact]
    public async Task A_damaged_archive_is_rejected_before_anything_is_created()
    {
        var whole = File.ReadAllBytes(Files.ReleasedBackup(format: 1));
        File.WriteAllBytes(Archive, whole[..^100]);

        var complaint = await RunningProgram.FailsAsync(["restore", Archive, "--data", _folder["data"]]);

        Assert.Contains("is damaged, or is no backup", complaint);
        Assert.False(Directory.Exists(_folder["data"]));
    }

    [Fact]
    public async Task An_archive_with_a_changed_table_is_rejected()
    {
        CopyReleasedBackup("tables/places.listing.tsv", change: rows => rows[1..]);

        await ExpectRejectedAsync("places.listing.tsv is not as it was written");
    }

    [Fact]
    public async Task An_archive_that_lacks_a_table_is_rejected()
    {
        CopyReleasedBackup("tables/accounts.mt_doc_account.tsv", change: _ => null);

        await ExpectRejectedAsync("It lacks tables/accounts.mt_doc_account.tsv");
    }

    [Fact]
    public async Task An_archive_that_names_a_file_outside_the_data_folder_is_rejected()
    {
        CopyReleasedBackup("manifest.json", change: manifest => manifest.Replace("\"photos/", "\"../photos/"));

        await ExpectRejectedAsync("is no file of the site");
    }

    [Fact]
    public async Task An_archive_from_a_newer_release_is_rejected()
    {
        CopyReleasedBackup("manifest.json", change: _ => """{"format":999}""");

        await ExpectRejectedAsync("has format 999, from a newer release");
    }

    [Fact]
    public async Task A_scheduled_backup_comes_when_it_is_due()
    {
        var counts = await RunScheduleAsync(new TestClock(), hoursBeforeEachRun: [0, 23, 1]);

        Assert.Equal([1, 1, 2], counts);
    }

    [Fact]
    public async Task Only_the_newest_scheduled_backups_are_kept_and_no_other_file_is_deleted()
    {
        var clock = new TestClock();
        var foreignFile = _folder.Write("unpopular-mine.zip", "");

        var counts = await RunScheduleAsync(clock, hoursBeforeEachRun: [0, 24, 24]);

        var ages = ScheduledBackups.In(_folder.Path).Select(backup => clock.GetUtcNow() - backup.MadeAt);
        Assert.Equal([1, 2, 2], counts);
        Assert.Equal([0, 24], ages.Select(age => (int)age.TotalHours));
        Assert.True(File.Exists(foreignFile));
    }

    private static async Task KeepAddingPlacesAsync(Person author, CancellationToken enough)
    {
        while (!enough.IsCancellationRequested)
            await author.AddPlaceAsync(new { title = $"Мост {Guid.NewGuid():N}", location = "42.6, 25.1" });
    }

    private static string ReadEntry(ZipArchive archive, string name)
    {
        using var reader = new StreamReader(archive.GetEntry(name)!.Open());
        return reader.ReadToEnd();
    }

    private int RowCount(string table)
    {
        using var archive = ZipFile.OpenRead(Archive);
        return ReadEntry(archive, $"tables/{table}.tsv").Count(letter => letter == '\n');
    }

    /// <param name="change">Gives the entry's new text, or null to leave the entry out.</param>
    private void CopyReleasedBackup(string entry, Func<string, string?> change)
    {
        File.Copy(Files.ReleasedBackup(format: 1), Archive);
        using var archive = ZipFile.Open(Archive, ZipArchiveMode.Update);

        var changed = change(ReadEntry(archive, entry));
        archive.GetEntry(entry)!.Delete();
        if (changed is null)
            return;

        using var writer = new StreamWriter(archive.CreateEntry(entry).Open());
        writer.Write(changed);
    }

    private async Task ExpectRejectedAsync(string cause)
    {
        var rejection = await Assert.ThrowsAsync<OperatorException>(() =>
            BackupFile.OpenAsync(Archive, CancellationToken.None)
        );
        Assert.Contains(cause, rejection.Message);
    }

    /// <summary>Runs a daily schedule that keeps two backups, and gives their number after each run.</summary>
    private async Task<List<int>> RunScheduleAsync(TestClock clock, int[] hoursBeforeEachRun)
    {
        var site = await Sites.Sample;
        var settings = new BackupSettings(_folder.Path, TimeSpan.FromHours(24), Kept: 2);
        using var schedule = ActivatorUtilities.CreateInstance<ScheduledBackups>(site.Services, settings, clock);

        var counts = new List<int>();
        foreach (var hours in hoursBeforeEachRun)
        {
            clock.Advance(TimeSpan.FromHours(hours));
            await schedule.RunOnceAsync(CancellationToken.None);
            counts.Add(ScheduledBackups.In(_folder.Path).Count);
        }

        return counts;
    }
}
