namespace Unpopular.Host.Backups;

/// <summary>Describes a table whose rows a backup holds in the text format of PostgreSQL's COPY.</summary>
internal sealed record TableCopy(string Name, IReadOnlyList<string> Columns, string Sha256)
{
    // These are not public, so that they stay out of the manifest's JSON.
    internal string EntryName => $"tables/{Name}.tsv";

    internal string ColumnList => string.Join(", ", Columns.Select(column => $"\"{column}\""));

    internal string NameWithColumns => $"{Name} ({ColumnList})";
}
