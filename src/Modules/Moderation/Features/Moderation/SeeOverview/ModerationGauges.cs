using Unpopular.SharedKernel.Storage;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Counts the open reports, and the messages that have failed.</summary>
internal sealed class ModerationGauges(IQuerySession session, IMessageStore messages, Caller caller)
{
    public async Task<IReadOnlyList<Gauge>> MeasureAsync(CancellationToken cancellation)
    {
        var openReports = await session.ValueAsync<int>(
            $"""
            select coalesce(sum(jsonb_array_length(data -> 'reports')), 0)::int
            from moderation.mt_doc_case
            where {caller.SignedIn.Role
                == Role.Admin} or (data ->> 'authorId')::uuid is distinct from {caller.SignedIn.Id}
            """,
            cancellation
        );
        var stored = await messages.Admin.FetchCountsAsync();

        return
        [
            new Gauge("openReports", T("отворени сигнали", "open reports"), openReports, AdminPaths.AllReports),
            OfMessages(
                "failedMessages",
                T("неуспешни съобщения и писма", "failed messages and mail"),
                stored.DeadLetter
            ),
            OfMessages("waitingMessages", T("чакат нов опит", "waiting for another try"), stored.Scheduled),
        ];
    }

    private static Gauge OfMessages(string name, string label, int count) =>
        new(name, label, count, AdminPaths.Failures, Role.Admin);
}
