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

        var freeMegabytes = new DriveInfo(site.DataFolder).AvailableFreeSpace / ByteSize.Megabyte;
        if (freeMegabytes < LeastMegabytes)
            throw new IOException($"{site.DataFolder} has only {freeMegabytes} MB free.");

        return Task.FromResult($"{site.DataFolder} can be written, and has {freeMegabytes} MB free.");
    }
}
