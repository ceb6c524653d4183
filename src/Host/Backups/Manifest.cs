using System.Text.Json;

namespace Unpopular.Host.Backups;

/// <summary>The list of what a backup holds. The archive's other entries count only as it names them.</summary>
/// <param name="Sequences">The last value of each that has given one.</param>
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

/// <summary>A table in the text format of PostgreSQL's COPY.</summary>
internal sealed record TableCopy(string Name, IReadOnlyList<string> Columns, string Sha256)
{
    internal string EntryName => $"tables/{Name}.tsv";

    internal string ColumnList => string.Join(", ", Columns.Select(column => $"\"{column}\""));

    internal string Target => $"{Name} ({ColumnList})";
}
