using System.Text.RegularExpressions;

namespace Unpopular.Tests.Architecture;

/// <summary>A folder under <c>Features</c> that is named for what a person does.</summary>
internal sealed record Slice(string Module, string Folder, IReadOnlyList<SourceFile> Files)
{
    public string Namespace => $"Unpopular.{Module}.{Folder[FeaturesOf(Module).Length..].Replace('/', '.')}";

    private string Name => Path.GetFileName(Folder);

    /// <summary>A folder that holds only other folders is a group, and the slices are those within it.</summary>
    public static List<Slice> AllIn(List<SourceFile> files)
    {
        var module = files[0].Module;
        var folders = files
            .Select(file => file.Folder)
            .Where(folder => folder.StartsWith(FeaturesOf(module), StringComparison.Ordinal))
            .Where(folder => !folder.StartsWith($"{FeaturesOf(module)}Shared", StringComparison.Ordinal))
            .ToHashSet();
        var outermost = folders.Where(folder => !folders.Any(other => IsWithin(folder, other)));
        return [.. outermost.Select(folder => new Slice(module, folder, files.FindAll(file => file.IsIn(folder))))];
    }

    public bool IsUsedBy(SourceFile file) => !file.IsIn(Folder) && (NamesAType(file) || NamesAFile(file));

    private static string FeaturesOf(string module) => $"Features/{module}/";

    private static bool IsWithin(string path, string folder) => path.StartsWith($"{folder}/", StringComparison.Ordinal);

    private static string Resolve(string path, string fromFolder) =>
        new Uri(new Uri($"file:///{fromFolder}/"), path).AbsolutePath.TrimStart('/');

    // Each slice has a namespace of its own, so its types cannot be reached without naming that, or its last part.
    private bool NamesAType(SourceFile file)
    {
        if (Regex.IsMatch(file.Code, $@"\b{Regex.Escape(Namespace)}\b"))
            return true;

        var qualified = Regex.Matches(file.Code, $@"\b{Name}\.([A-Z]\w*)").Select(match => match.Groups[1].Value);
        return qualified.Any(Declares);
    }

    private bool Declares(string type) =>
        Files.Any(own => Regex.IsMatch(own.Code, $@"\b(class|record|struct|enum|interface) {type}\b"));

    // Partials, scripts and styles are named by their paths.
    private bool NamesAFile(SourceFile file)
    {
        var paths = Regex.Matches(file.Code, """["']((?:\.\.?|/Features|\w+)/[\w./-]+)["']""");
        return paths.Any(path => IsWithin(Resolve(path.Groups[1].Value, file.Folder), Folder));
    }
}
