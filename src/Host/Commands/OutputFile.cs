namespace Unpopular.Host.Commands;

internal static class OutputFile
{
    /// <summary>The file appears whole or not at all, and an older one stays until then.</summary>
    /// <param name="mode">By default as the umask has it.</param>
    public static async Task WriteAsync(string path, Func<Stream, Task> write, UnixFileMode? mode = null)
    {
        // A device, such as /dev/stdout, must not be replaced.
        var draft = Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
            ? path
            : $"{path}.{Environment.ProcessId}.part";
        var options = new FileStreamOptions
        {
            Mode = FileMode.Create,
            Access = FileAccess.Write,
            Share = FileShare.ReadWrite,
        };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = mode;
        try
        {
            await using (var file = new FileStream(draft, options))
            {
                await write(file);
                file.Flush(flushToDisk: draft != path);
            }

            if (draft != path)
                File.Move(draft, path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException($"{path} cannot be written. {e.Message}", e);
        }
        finally
        {
            if (draft != path && File.Exists(draft))
                File.Delete(draft);
        }
    }
}
