using Unpopular.Moderation.Shared;
using Unpopular.SharedKernel.Storage;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Counts the open reports, and the messages that have failed.</summary>
internal sealed class ModerationGauges(IQuerySession session, IMessageStore messages)
{
    public async Task<IReadOnlyList<Gauge>> MeasureAsync(CancellationToken cancellation)
    {
        var openReports = await session.ValueAsync<int>(
            $"select coalesce(sum(jsonb_array_length(data -> 'reports')), 0)::int from moderation.mt_doc_case",
            cancellation
        );
        var stored = await messages.Admin.FetchCountsAsync();

        return
        [
            new Gauge("openReports", T("отворени сигнали", "open reports"), openReports, QueueLink.ToAllReports),
            OfMessages(
                "failedMessages",
                T("неуспешни съобщения и писма", "failed messages and mail"),
                stored.DeadLetter
            ),
            OfMessages("waitingMessages", T("чакат нов опит", "waiting for another try"), stored.Scheduled),
        ];
    }

    private static Gauge OfMessages(string name, string label, int count) =>
        new(name, label, count, FailuresModel.Path, Role.Admin);
}
