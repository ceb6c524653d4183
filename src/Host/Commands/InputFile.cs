namespace Unpopular.Host.Commands;

/// <summary>Opens a file that the operator has named, as a stream that can seek.</summary>
internal static class InputFile
{
    public static async Task<Stream> OpenAsync(string path, CancellationToken stopping)
    {
        if (Directory.Exists(path))
            throw new OperatorException($"{path}: {T("Това е папка.", "This is a folder.")}");
        if (!File.Exists(path))
            throw new OperatorException($"{path}: {T("Няма такъв файл.", "There is no such file.")}");

        try
        {
            var file = File.OpenRead(path);
            if (file.CanSeek)
                return file;

            // Readers look at a file's start twice, which a pipe does not allow.
            await using var pipe = file;
            return await CopyToTemporaryFileAsync(pipe, stopping);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException($"{path}: {fault.Message}", fault);
        }
    }

    private static async Task<Stream> CopyToTemporaryFileAsync(Stream pipe, CancellationToken stopping)
    {
        var copy = PrivateFiles.Temporary();
        await pipe.CopyToAsync(copy, stopping);
        copy.Position = 0;
        return copy;
    }
}
