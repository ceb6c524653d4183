namespace Unpopular.Tests.Support;

/// <summary>Finds the files that tests read.</summary>
internal static class Files
{
    public static readonly string Repository = FindRepository(AppContext.BaseDirectory);

    private static readonly string? OutsideFolder = Environment.GetEnvironmentVariable("UNPOPULAR_TEST_DATA");

    public static bool HasOutsideFiles => !string.IsNullOrEmpty(OutsideFolder);

    public static string OriginalDump => Outside("legacy/backup.sql");

    /// <summary>Other people's files are not in the repository. Without them, the test that asks is skipped.</summary>
    public static string Outside(string path)
    {
        Assert.SkipUnless(HasOutsideFiles, $"Needs {path} in the folder that UNPOPULAR_TEST_DATA names.");
        return Path.Combine(OutsideFolder!, path);
    }

    public static string Case(string path) => Path.Combine(Repository, "tests/Unpopular.Tests/Cases", path);

    public static string ReleasedBackup(int format) => Case($"backups/format-{format}.zip");

    /// <summary>The rows of a table in <c>Cases</c>, without its header.</summary>
    public static IEnumerable<string[]> Cases(string name) =>
        File.ReadLines(Case(name)).Skip(1).Select(line => line.Split('\t'));

    /// <summary>Gives null when no folder on the PATH holds the program.</summary>
    public static string? FindProgram(string name)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        return folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
    }

    private static string FindRepository(string folder)
    {
        while (!File.Exists(Path.Combine(folder, "Unpopular.sln")))
            folder = Path.GetDirectoryName(folder)!;

        return folder;
    }
}
