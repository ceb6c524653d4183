using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Measures;
using Wolverine;
using Wolverine.Attributes;

namespace Unpopular.Moderation.Integration;

/// <summary>Erases a former member's reports, and those that hold copies of content that left with them.</summary>
public static class AccountDeletedHandler
{
    // Waiting messages are stored with the name of their queue, so it must never change.
    [StickyHandler("unpopular.moderation.readlog.measuretakenhandler")]
    public static async Task<OutgoingMessages> Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var targets = await TargetsConcerningAsync(deleted.MemberId, session, cancellation);

        var mail = new OutgoingMessages();
        foreach (var target in targets)
        {
            var open = await session.LockCaseAsync(target, cancellation);
            if (open is null)
                continue;

            var remaining = WithoutMember(open, deleted.MemberId);
            if (remaining.Reports.Count == 0 || HasContentGone(open, deleted))
                mail.AddRange(session.SettleCase(remaining, Measure.Delete));
            else
                session.Store(remaining);
        }

        return mail;
    }

    /// <summary>The targets come in a fixed order, so that two deletions cannot deadlock over their locks.</summary>
    private static async Task<List<Target>> TargetsConcerningAsync(
        Guid memberId,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var authored = await session.Query<Case>().Where(open => open.AuthorId == memberId).ToListAsync(cancellation);
        var reported = await session.CasesReportedByAsync(memberId, cancellation);

        var targets = authored.Concat(reported).Select(open => open.Target).Distinct();
        return [.. targets.OrderBy(Case.IdOf, StringComparer.Ordinal)];
    }

    private static Case WithoutMember(Case open, Guid memberId) =>
        open with
        {
            Reports = [.. open.Reports.Where(report => report.ReporterId != memberId)],
            AuthorId = open.AuthorId == memberId ? null : open.AuthorId,
        };

    private static bool HasContentGone(Case open, AccountDeleted deleted)
    {
        if (open.AuthorId != deleted.MemberId)
            return false;

        // A profile goes even when its member leaves their places and comments behind.
        return !deleted.KeepsContent || open.Target.Type == TargetType.Profile;
    }
}
