using System.IO.Compression;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel;

namespace Unpopular.Moderation.Integration;

/// <summary>Writes this module's part of a member's download of their data.</summary>
internal sealed class ReportsData(IQuerySession session) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var cases = await session.CasesReportedByAsync(memberId, cancellation);
        var reports = cases.SelectMany(open => ReportsBy(memberId, open));
        await archive.AddJsonAsync("moderation/reports.json", reports, cancellation);

        var entries = await session
            .Query<LogEntry>()
            .Where(entry => entry.Taken.AuthorId == memberId)
            .ToListAsync(cancellation);
        var measures = entries.Select(entry => ReceivedMeasure.Of(entry.Taken));
        await archive.AddJsonAsync("moderation/measures.json", measures, cancellation);
    }

    private static IEnumerable<OwnReport> ReportsBy(Guid memberId, Case open)
    {
        var own = open.Reports.Where(report => report.ReporterId == memberId);
        return own.Select(report => new OwnReport(open.Target, report.Reason, report.At));
    }

    private sealed record OwnReport(Target Target, string Reason, DateTimeOffset At);

    /// <summary>It leaves out which moderator acted.</summary>
    private sealed record ReceivedMeasure(Measure Measure, string Subject, string Reason, DateTimeOffset At)
    {
        public static ReceivedMeasure Of(MeasureTaken taken) =>
            new(taken.Measure, taken.Subject, taken.Reason, taken.At);
    }
}
