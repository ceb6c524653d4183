using System.IO.Compression;
using Unpopular.Moderation.ReadLog;
using Unpopular.SharedKernel;

namespace Unpopular.Moderation.ReportContent;

internal sealed class ReportsData(IQuerySession session) : IPersonalData
{
    public static Task<IReadOnlyList<Case>> ReportedByAsync(
        IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) =>
        session
            .Query<Case>()
            .Where(open => open.Reports.Any(report => report.ReporterId == memberId))
            .ToListAsync(cancellation);

    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var own = (await ReportedByAsync(session, memberId, cancellation)).SelectMany(open =>
            open.Reports.Where(report => report.ReporterId == memberId)
                .Select(report => new
                {
                    open.Target,
                    report.Reason,
                    report.At,
                })
        );
        var measures = await session
            .Query<LogEntry>()
            .Where(entry => entry.Taken.AuthorId == memberId)
            .ToListAsync(cancellation);
        await archive.AddJsonAsync("moderation/reports.json", own, cancellation);
        await archive.AddJsonAsync(
            "moderation/measures.json",
            measures.Select(entry => new
            {
                entry.Taken.Measure,
                entry.Taken.Subject,
                entry.Taken.Reason,
                entry.Taken.At,
            }),
            cancellation
        );
    }
}
