using System.Text.RegularExpressions;

namespace Unpopular.Host.Backups;

/// <summary>The files of the data folder that belong in a backup: the photos, and the operator's own verses.</summary>
internal static partial class SiteFiles
{
    /// <summary>Gives their paths from the data folder, with forward slashes on any system.</summary>
    public static IEnumerable<string> In(string dataFolder)
    {
        var paths = Directory.EnumerateFiles(dataFolder);

        var photos = Path.Combine(dataFolder, "photos");
        if (Directory.Exists(photos))
            paths = paths.Concat(Directory.EnumerateFiles(photos, "*", SearchOption.AllDirectories));

        return paths.Select(path => Path.GetRelativePath(dataFolder, path).Replace('\\', '/')).Where(IsKept);
    }

    public static bool IsKept(string path) => KeptPath().IsMatch(path);

    [GeneratedRegex(@"\A(verses\.json|photos/[0-9a-f]{2}/[0-9a-f]{32}-[0-9]+\.webp)\z")]
    private static partial Regex KeptPath();
}
