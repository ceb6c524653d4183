namespace Unpopular.SharedKernel.Original;

public sealed record DumpTable(IReadOnlyList<string> Columns, List<DumpRow> Rows);
