using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>A member's file as it was read, until they have ticked what to publish. The file itself is not kept.</summary>
/// <param name="Skipped">The first of them.</param>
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

    internal int Pages => Math.Max(1, (Total + PageSize - 1) / PageSize);

    internal string Path => $"{PagePaths.Import}/{Id}";

    internal static void DeleteAllOf(Guid ownerId, IDocumentSession session)
    {
        session.DeleteWhere<ImportDraft>(draft => draft.OwnerId == ownerId);
        session.DeleteWhere<DraftPage>(page => page.OwnerId == ownerId);
    }
}

/// <param name="Rows">Numbered from 1 over the whole draft.</param>
public sealed record DraftPage(string Id, Guid OwnerId, IReadOnlyList<DraftRow> Rows, DateTimeOffset ExpiresAt)
{
    internal static string IdOf(Guid draftId, int number) => $"{draftId}.{number}";
}

public sealed record DraftRow(int Number, PlaceDetails Details);
