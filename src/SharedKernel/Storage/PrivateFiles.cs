namespace Unpopular.SharedKernel.Storage;

/// <summary>Files and folders that no other user of the machine can read.</summary>
public static class PrivateFiles
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    public static void CreateFolder(string path)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(path);
        else
            Directory.CreateDirectory(path, OwnerOnly | UnixFileMode.UserExecute);
    }

    /// <summary>Creates the folder if need be, and throws when no file can be made in it.</summary>
    public static void EnsureWritable(string folder)
    {
        CreateFolder(folder);

        var trial = Path.Combine(folder, Path.GetRandomFileName());
        File.Create(trial, bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
    }

    /// <summary>Opens a new file that is deleted when it is closed.</summary>
    public static FileStream Temporary() =>
        new(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            bufferSize: 64 * ByteSize.Kilobyte,
            FileOptions.DeleteOnClose
        );

    /// <summary>Replaces the file whole or not at all.</summary>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        var draft = $"{path}.new";
        try
        {
            WriteToDisk(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void WriteToDisk(string path, ReadOnlySpan<byte> content)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = OwnerOnly;

        using var file = new FileStream(path, options);
        file.Write(content);
        file.Flush(flushToDisk: true);
    }
}
