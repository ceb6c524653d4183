using System.Text.Json;

namespace Unpopular.Host.Backups;

/// <summary>The list of what a backup holds. An entry of the archive that it does not name is ignored.</summary>
/// <param name="Sequences">The last value of each sequence that has been used.</param>
/// <param name="Files">The hash of each file, by its path in the data folder.</param>
internal sealed record Manifest(
    int Format,
    DateTimeOffset MadeAt,
    IReadOnlyList<TableCopy> Tables,
    IReadOnlyDictionary<string, long> Sequences,
    IReadOnlyDictionary<string, string> Files
)
{
    public const string EntryName = "manifest.json";

    public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };
}
