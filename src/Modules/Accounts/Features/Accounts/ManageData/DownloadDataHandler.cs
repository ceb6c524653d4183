using System.IO.Compression;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.ManageData;

/// <summary>Gathers what every module holds on the caller into one ZIP file.</summary>
internal sealed class DownloadDataHandler(IEnumerable<IPersonalData> modules, Caller caller)
{
    public async Task<Download> HandleAsync(CancellationToken cancellation)
    {
        // It goes through a file, since photos can make it large and a failure must not send half an archive.
        var file = PrivateFiles.Temporary();
        caller.Request.Response.RegisterForDispose(file);
        await WriteArchiveAsync(file, cancellation);

        file.Position = 0;
        return new Download(file, "application/zip", "unpopular-my-data.zip");
    }

    private async Task WriteArchiveAsync(Stream file, CancellationToken cancellation)
    {
        await using var archive = await ZipArchive.CreateAsync(
            file,
            ZipArchiveMode.Create,
            leaveOpen: true,
            entryNameEncoding: null,
            cancellation
        );
        foreach (var module in modules)
            await module.WriteAsync(caller.SignedIn.Id, archive, cancellation);
    }
}
