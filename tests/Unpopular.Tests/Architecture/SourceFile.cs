using System.Text.RegularExpressions;

namespace Unpopular.Tests.Architecture;

/// <summary>A file of one of the modules.</summary>
/// <param name="Path">It starts at the module's folder, as in <c>Catalog/Place.cs</c>.</param>
internal sealed record SourceFile(string Module, string Path, string Text)
{
    private static readonly string[] Extensions = [".cs", ".cshtml", ".csproj", ".ts", ".css"];

    public static TheoryData<string> Modules => ["Places", "Accounts", "Community", "Moderation"];

    public string Folder => System.IO.Path.GetDirectoryName(Path)!.Replace('\\', '/');

    public bool IsInFeatures => Path.StartsWith("Features/", StringComparison.Ordinal);

    /// <summary>Its text without comments, which may name anything.</summary>
    public string Code => Regex.Replace(Text, @"^\s*//.*|@\*[\s\S]*?\*@", "", RegexOptions.Multiline);

    public static List<SourceFile> Of(string module)
    {
        var root = System.IO.Path.Combine(Files.Repository, "src", "Modules", module);
        var paths = Directory
            .GetFiles(root, "*", SearchOption.AllDirectories)
            .Where(path => Extensions.Contains(System.IO.Path.GetExtension(path)));
        return [.. paths.Select(Read)];

        SourceFile Read(string path) =>
            new(module, System.IO.Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText(path));
    }

    public bool IsIn(string folder) => Path.StartsWith($"{folder}/", StringComparison.Ordinal);
}
