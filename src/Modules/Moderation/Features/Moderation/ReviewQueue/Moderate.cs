using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Moderation.ReviewQueue;

/// <param name="Measure">One of the content's measures.</param>
/// <param name="Reason">The author is told it.</param>
/// <param name="Text">The new text, for an edit.</param>
internal sealed record MeasureInput(string? Measure, string? Reason, string? Text);

/// <param name="Priority">Any whole number from -1 up. -1 dismisses the reports.</param>
internal sealed record PriorityInput(int? Priority, string? Reason);

internal sealed class ModerateHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    ReviewQueueHandler queue,
    ContentOwners owners,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<Result<Done>> ApplyAsync(
        string? type,
        string? id,
        MeasureInput input,
        CancellationToken cancellation
    ) =>
        await (await queue.GetAsync(type, id, cancellation)).ThenAsync<Done>(async found =>
        {
            if (found.Found is not { } content)
                return Targets.Missing;
            if (WireName.Parse<Measure>(input.Measure ?? "") is not { } measure || !content.Measures.Contains(measure))
                return Refusal.Invalid(
                    "measure",
                    T("Сега е възможно само: ", "Possible now: ")
                        + string.Join(", ", content.Measures.Select(possible => possible.ToWireName()))
                );
            if (Refusal.Of(MeasureTaken.CheckReason(input.Reason, isNeeded: measure != Measure.Restore)) is { } invalid)
                return invalid;

            var taken = MeasureTaken.By(
                caller.SignedIn,
                clock,
                measure,
                content.Target,
                content.Title,
                input.Reason,
                content.AuthorId
            );
            if (await owners.ApplyAsync(taken, input.Text, cancellation) is { } refused)
                return refused;

            // The owner has committed the event, so the log is certain to get it. Handling it here as well, which is
            // harmless, spares the moderator a queue that still shows the settled reports.
            return await CommitAsync(taken, cancellation);
        });

    public async Task<Result<Done>> PrioritiseAsync(
        string? type,
        string? id,
        PriorityInput input,
        CancellationToken cancellation
    ) =>
        await (await queue.GetAsync(type, id, cancellation)).ThenAsync<Done>(async found =>
        {
            var wrong =
                input.Priority >= -1
                    ? null
                    : new FieldError(
                        "priority",
                        T("Трябва да е цяло число от -1 нагоре.", "Must be a whole number from -1 up.")
                    );
            if (Refusal.Of(wrong, MeasureTaken.CheckReason(input.Reason, isNeeded: false)) is { } invalid)
                return invalid;
            if (await session.LockCaseAsync(found.Target, cancellation) is not { } open)
                return Refusal.NotFound(T("За това няма отворени сигнали.", "This has no open reports."));

            var (priority, title) = (input.Priority!.Value, open.Reports[0].Title);
            if (priority >= 0)
                session.Store(open with { Priority = priority });
            return await CommitAsync(
                MeasureTaken.By(
                    caller.SignedIn,
                    clock,
                    priority >= 0 ? Measure.Prioritise
                        : found.Found is null ? Measure.Delete
                        : Measure.Dismiss,
                    open.Target,
                    priority < 0 ? title : $"{title} → {priority}",
                    input.Reason
                ),
                cancellation
            );
        });

    private async Task<Done> CommitAsync(MeasureTaken taken, CancellationToken cancellation)
    {
        foreach (var mail in await session.LogMeasureAsync(taken, cancellation))
            await outbox.PublishAsync(mail);
        return await session.CommitAsync(cancellation);
    }
}
