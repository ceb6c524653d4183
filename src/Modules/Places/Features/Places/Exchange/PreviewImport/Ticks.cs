namespace Unpopular.Places.Exchange.PreviewImport;

/// <param name="Rows">The numbers of up to 100 rows of the preview.</param>
internal sealed record Ticks(IReadOnlyList<int>? Rows);
