namespace Unpopular.Tests.Support;

internal static class Files
{
    public static readonly string Repository = FindRepository(AppContext.BaseDirectory);

    /// <summary>Other people's files are not in the repository. Without them, a test skips.</summary>
    public static string Outside(string path)
    {
        var folder = Environment.GetEnvironmentVariable("UNPOPULAR_TEST_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), $"Needs {path} in the folder that UNPOPULAR_TEST_DATA names.");
        return Path.Combine(folder, path);
    }

    public static string OriginalDump => Outside("legacy/backup.sql");

    public static string ReleasedBackup(int format) =>
        Path.Combine(Repository, $"tests/Unpopular.Tests/Cases/backups/format-{format}.zip");

    /// <summary>The rows of a table in <c>Cases</c>, without its header.</summary>
    public static IEnumerable<string[]> Cases(string name) =>
        File.ReadLines(Path.Combine(Repository, "tests/Unpopular.Tests/Cases", name))
            .Skip(1)
            .Select(line => line.Split('\t'));

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "Unpopular.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("unpopular-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Write(string name, string content)
    {
        File.WriteAllText(this[name], content);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
