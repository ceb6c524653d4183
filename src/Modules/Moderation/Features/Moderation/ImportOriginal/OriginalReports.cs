using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Moderation.ImportOriginal;

/// <summary>Imports the reports that were still open on the original site.</summary>
internal sealed class OriginalReports(IDocumentSession session, ContentOwners owners, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "reported_items";

    // What the original allowed stays whole, though it may be longer than one can write now.
    private const int LongestReason = 20_000;

    // The places and the comments that the reports are about must have been imported first.
    public int Order => 3;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        foreach (var row in dump.Rows(Table))
        {
            var wasDismissed = row.Number("priority") < 0;
            if (wasDismissed || row.Number("report_id") is not { } reportId)
                continue;
            if (TargetOf(row, dump) is not { } target)
                continue;

            var content = await owners.FindAsync(target, cancellation);
            if (content is null)
                continue;

            var report = ReportOf(row, content, dump);
            if (UserText.CheckParagraphs("reason", report.Reason, 0, LongestReason) is { } error)
                dump.Warn(Table, row["report_id"], $"{error}");
            else
                await AddAsync(reportId, report, content, row.Number("priority") ?? Case.Unreviewed, cancellation);
        }
    }

    /// <summary>Gives null when what was reported has not been imported.</summary>
    private static Target? TargetOf(DumpRow row, OriginalDump dump)
    {
        if (row.Number("item_id") is not { } originalId)
            return null;

        return row["type"]?.Trim() switch
        {
            "place" => Find(TargetType.Place, dump.Places),
            "comment" => Find(TargetType.Comment, dump.Comments),
            "reply" => Find(TargetType.Reply, dump.Replies),
            _ => null,
        };

        Target? Find(TargetType type, Dictionary<long, long> newIds) =>
            newIds.TryGetValue(originalId, out var id) ? new Target(type, $"{id}") : null;
    }

    private Report ReportOf(DumpRow row, Content content, OriginalDump dump) =>
        new(
            dump.MemberIdIn(row),
            UserText.Tidy(row["reason"]),
            row.Date ?? clock.GetUtcNow(),
            content.Title,
            content.Text,
            PictureKey: null
        );

    private async Task AddAsync(
        long reportId,
        Report report,
        Content content,
        long priority,
        CancellationToken cancellation
    )
    {
        var existing = await session.LockCaseAsync(content.Target, cancellation);
        var wasImported = await session.CheckExistsAsync<OriginalReport>(reportId, cancellation);
        if (!wasImported)
        {
            // A case has the highest priority among its reports.
            var open = existing ?? Case.Open(content, report.At);
            var highestPriority = (int)Math.Clamp(priority, open.Priority, int.MaxValue);
            session.Store(open.WithReport(report) with { Priority = highestPriority });
            session.Store(new OriginalReport(reportId));
        }

        await session.SaveChangesAsync(cancellation);
    }
}
