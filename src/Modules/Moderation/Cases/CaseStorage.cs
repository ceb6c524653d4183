using Unpopular.SharedKernel.Storage;

namespace Unpopular.Moderation.Cases;

internal static class CaseStorage
{
    /// <summary>Locks the target's case, and gives it if one is open. Take any lock on the content first.</summary>
    public static async Task<Case?> LockCaseAsync(
        this IDocumentSession session,
        Target target,
        CancellationToken cancellation
    )
    {
        var id = Case.IdOf(target);
        await session.LockAsync($"moderation.case.{id}", cancellation);
        return await session.LoadAsync<Case>(id, cancellation);
    }

    public static Task<IReadOnlyList<Case>> CasesReportedByAsync(
        this IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) =>
        session
            .Query<Case>()
            .Where(open => open.Reports.Any(report => report.ReporterId == memberId))
            .ToListAsync(cancellation);
}
