using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Moderation.ImportOriginal;

/// <summary>Remembers a report of the original's dump, so that a second import does not open it again.</summary>
public sealed record OriginalReport(long Id);

internal sealed class OriginalReports(IDocumentSession session, ContentOwners owners, TimeProvider clock)
    : IOriginalImporter
{
    private const string Table = "reported_items";

    public int Order => 3;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        foreach (var row in dump.Rows(Table).Where(row => !(row.Number("priority") < 0)))
        {
            var (type, known) = row["type"]?.Trim() switch
            {
                "place" => (TargetType.Place, dump.Places),
                "comment" => (TargetType.Comment, dump.Comments),
                "reply" => (TargetType.Reply, dump.Replies),
                _ => (default, []),
            };
            if (
                row.Number("report_id") is not { } id
                || !known.TryGetValue(row.Number("item_id") ?? -1, out var targetId)
            )
                continue;
            if (await owners.FindAsync(new(type, $"{targetId}"), cancellation) is not { } content)
                continue;

            var report = new Report(
                dump.MemberIdIn(row),
                UserText.Tidy(row["reason"]),
                row.Date ?? clock.GetUtcNow(),
                content.Title,
                content.Text,
                PictureKey: null
            );
            var open = await session.LockCaseAsync(content.Target, cancellation) ?? Case.Open(content, report.At);
            if (UserText.CheckParagraphs("reason", report.Reason, 0, 20_000) is { } error)
            {
                dump.Warn(Table, row["report_id"], $"{error}");
            }
            else if (!await session.CheckExistsAsync<OriginalReport>(id, cancellation))
            {
                session.Store(new OriginalReport(id));
                session.Store(
                    open with
                    {
                        Reports = [.. open.Reports, report],
                        Priority = (int)Math.Clamp(row.Number("priority") ?? 0, open.Priority, int.MaxValue),
                    }
                );
            }

            await session.SaveChangesAsync(cancellation);
        }
    }
}
