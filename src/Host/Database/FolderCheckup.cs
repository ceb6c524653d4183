using Unpopular.SharedKernel;

namespace Unpopular.Host.Database;

internal sealed class FolderCheckup(SiteSettings site) : ICheckup
{
    private const long LeastMegabytes = 200;

    public string Name => "Data folder";

    public string Advice =>
        $"Let this user write there and keep {LeastMegabytes} MB free, or choose another folder with --data.";

    public Task<string> RunAsync(CancellationToken cancellation)
    {
        PrivateFiles.EnsureWritable(site.DataFolder);
        var free = new DriveInfo(site.DataFolder).AvailableFreeSpace >> 20;
        return free < LeastMegabytes
            ? throw new IOException($"{site.DataFolder} has only {free} MB free.")
            : Task.FromResult($"{site.DataFolder} can be written, and has {free} MB free.");
    }
}
