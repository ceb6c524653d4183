using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>
/// A member's file as it was read, until they have ticked what to publish. Its places are in <see cref="DraftPage"/>s,
/// and the file itself is not kept.
/// </summary>
/// <param name="Total">This counts the rows that can be published.</param>
/// <param name="Skipped">Only the first skipped rows are kept, and <paramref name="SkippedTotal"/> counts all.</param>
public sealed record ImportDraft(
    Guid Id,
    Guid OwnerId,
    int Total,
    IReadOnlyList<SkippedRow> Skipped,
    int SkippedTotal,
    IReadOnlyList<string> Warnings,
    DateTimeOffset ExpiresAt
)
{
    internal const int PageSize = 100;

    /// <summary>A draft without rows still has one page.</summary>
    internal int Pages => Total == 0 ? 1 : PageOfRow(Total);

    internal string Path => $"{PagePaths.Import}/{Id}";

    /// <summary>Rows and pages are both numbered from 1.</summary>
    internal static int PageOfRow(int row) => ((row - 1) / PageSize) + 1;

    internal static void DeleteAllOf(Guid ownerId, IDocumentSession session)
    {
        session.DeleteWhere<ImportDraft>(draft => draft.OwnerId == ownerId);
        session.DeleteWhere<DraftPage>(page => page.OwnerId == ownerId);
    }
}
