using Unpopular.SharedKernel;

namespace Unpopular.Host.Backups;

internal sealed class BackupCheckup(BackupSettings settings, TimeProvider clock) : ICheckup
{
    public string Name => "Backups";

    public string Advice =>
        "Let the site's user write to Unpopular__Backups__Folder, make room there, "
        + "and look for the cause in the site's log.";

    // A backup may be a little late, so it is a fault only when one has been missed altogether.
    private TimeSpan GreatestAge => settings.Every * 2;

    public Task<string> RunAsync(CancellationToken cancellation)
    {
        PrivateFiles.EnsureWritable(settings.Folder);
        if (ScheduledBackups.In(settings.Folder) is not [var newest, ..])
            return Task.FromResult("None yet. The first comes five minutes after the site starts.");

        var age = clock.GetUtcNow() - newest.MadeAt;
        if (age > GreatestAge)
            throw new IOException($"The newest is from {newest.MadeAt:u}.");

        return Task.FromResult($"The newest is {newest.Path}.");
    }
}
