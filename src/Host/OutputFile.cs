namespace Unpopular.Host;

/// <summary>Writes an export or a backup to the path that the operator has chosen.</summary>
internal static class OutputFile
{
    /// <summary>The file appears whole or not at all, and an older one stays until then.</summary>
    /// <param name="mode">The file's permissions. Without it the umask decides.</param>
    public static async Task WriteAsync(string path, Func<Stream, Task> write, UnixFileMode? mode = null)
    {
        // A device, such as /dev/stdout, must not be replaced.
        var isDevice = Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal);

        try
        {
            if (isDevice)
                await WriteInPlaceAsync(path, write, mode, flushToDisk: false);
            else
                await WriteThroughDraftAsync(path, write, mode);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException($"{path} cannot be written. {fault.Message}", fault);
        }
    }

    private static async Task WriteThroughDraftAsync(string path, Func<Stream, Task> write, UnixFileMode? mode)
    {
        var draft = $"{path}.{Environment.ProcessId}.part";
        try
        {
            await WriteInPlaceAsync(draft, write, mode, flushToDisk: true);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static async Task WriteInPlaceAsync(
        string path,
        Func<Stream, Task> write,
        UnixFileMode? mode,
        bool flushToDisk
    )
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.Create,
            Access = FileAccess.Write,
            Share = FileShare.ReadWrite,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = mode;

        await using var file = new FileStream(path, options);
        await write(file);
        file.Flush(flushToDisk);
    }
}
