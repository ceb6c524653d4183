using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.Alerts;

/// <summary>Finds out what waits for an admin.</summary>
internal sealed class Concerns(IQuerySession session, IMessageBus bus, IMessageStore messages)
{
    public static Concern OfBackup(DateTimeOffset failedAt) =>
        new(
            "backup",
            failedAt.UtcTicks,
            new Phrase(
                "Архивът не можа да се запише. Причината е в дневника на сървъра, а командата doctor ще помогне.",
                "A backup could not be written. The server’s log has the cause, and the doctor command will help."
            ),
            Path: null
        );

    public async Task<List<Concern>> GatherAsync(CancellationToken cancellation) =>
        [await OfReportsAsync(cancellation), await OfPlacesAsync(cancellation), await OfMessagesAsync()];

    private async Task<Concern> OfReportsAsync(CancellationToken cancellation)
    {
        var moments = await session.ColumnAsync<DateTimeOffset>(
            $"""
            select (report ->> 'at')::timestamptz
            from moderation.mt_doc_case, jsonb_array_elements(data -> 'reports') report
            """,
            cancellation
        );

        var line = new Phrase($"Отворени сигнали: {moments.Count}", $"Open reports: {moments.Count}");
        return new Concern("reports", moments.DefaultIfEmpty().Max().UtcTicks, line, AdminPaths.AllReports);
    }

    private async Task<Concern> OfPlacesAsync(CancellationToken cancellation)
    {
        var waiting = await bus.InvokeAsync<WaitingPlaces>(new GetWaitingPlaces(), cancellation);
        var line = new Phrase($"Места за одобрение: {waiting.Count}", $"Places to approve: {waiting.Count}");
        return new Concern("places", waiting.LatestId, line, waiting.Path);
    }

    private async Task<Concern> OfMessagesAsync()
    {
        var counts = await messages.Admin.FetchCountsAsync();
        var failed = counts.DeadLetter;
        var line = new Phrase($"Неуспешни съобщения и писма: {failed}", $"Failed messages and mail: {failed}");
        return new Concern("messages", failed, line, AdminPaths.Failures);
    }
}
