namespace Unpopular.Places.Import;

/// <summary>A place as a reader found it, before any rule is applied.</summary>
/// <param name="Key">Names this place in its source, so that importing it again finds it.</param>
public sealed record ImportRow(int Number, string Key, PlaceSource Source, PlaceDetails Details)
{
    public IReadOnlyList<Photo> Photos { get; init; } = [];

    /// <summary>Null means now.</summary>
    public DateTimeOffset? CreatedAt { get; init; }

    public long Views { get; init; }

    public bool IsHidden { get; init; }
}

/// <summary>All that a reader made of a file.</summary>
/// <param name="Warnings">What was left out of places that are imported all the same.</param>
public sealed record ImportFile(IReadOnlyList<ImportRow> Rows, IReadOnlyList<SkippedRow> Skipped, IReadOnlyList<string> Warnings);

/// <param name="Row">Counts the file's places from 1.</param>
public sealed record SkippedRow(int Row, string Reason);

public sealed record ImportReport(int Added, int Updated, int Unchanged, IReadOnlyList<SkippedRow> Skipped)
{
    internal ImportReport Plus(ImportReport other) => new(
        Added + other.Added, Updated + other.Updated, Unchanged + other.Unchanged, [.. Skipped.Concat(other.Skipped).OrderBy(row => row.Row)]);
}
