namespace Unpopular.Host.Database;

/// <summary>The file in which a running PostgreSQL server notes the id of its process.</summary>
internal sealed class PidFile(string path)
{
    public bool Exists => File.Exists(path);

    public void Delete() => File.Delete(path);

    /// <summary>
    /// Tells whether the file names a process that is not PostgreSQL. The server trusts any id that exists, but after
    /// kill -9 that may be a zombie, and after a reboot another program. Only Linux lets this be checked.
    /// </summary>
    public bool IsStale()
    {
        if (!OperatingSystem.IsLinux() || !Exists)
            return false;

        try
        {
            // A server in single-user mode writes its id with a minus.
            var processId = File.ReadLines(path).FirstOrDefault()?.TrimStart('-');
            var commandLine = File.ReadAllText($"/proc/{processId}/cmdline");
            var program = commandLine.Split('\0')[0];
            return !program.EndsWith("postgres", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return true;
        }
    }
}
