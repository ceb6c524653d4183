namespace Unpopular.Places.Catalog;

public sealed record ImportReport(int Added, int Updated, int Unchanged, IReadOnlyList<SkippedRow> Skipped);
