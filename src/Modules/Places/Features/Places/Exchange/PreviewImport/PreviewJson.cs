namespace Unpopular.Places.Exchange.PreviewImport;

/// <param name="Total">Of the rows that can be published.</param>
/// <param name="Next">The number of the next page, or null on the last.</param>
/// <param name="Skipped">The first 1,000.</param>
internal sealed record PreviewJson(
    Guid Id,
    int Total,
    IReadOnlyList<PreviewRowJson> Items,
    int? Next,
    IReadOnlyList<SkippedRow> Skipped,
    int SkippedTotal,
    IReadOnlyList<string> Warnings
);
