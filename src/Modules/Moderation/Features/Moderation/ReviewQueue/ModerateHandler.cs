using Unpopular.Moderation.Cases;
using Unpopular.Moderation.Integration;
using Unpopular.Moderation.Measures;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Moderation.ReviewQueue;

/// <summary>Takes a moderator's measures: on content through the module that owns it, and on reports here.</summary>
internal sealed class ModerateHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    ContentOwners owners,
    Caller caller,
    TimeProvider clock
)
{
    public async Task<Result<Done>> ApplyAsync(CaseJson reviewed, MeasureInput input, CancellationToken cancellation)
    {
        if (reviewed.Found is not { } content)
            return Targets.Missing;
        if (WireName.Parse<Measure>(input.Measure ?? "") is not { } measure || !content.Measures.Contains(measure))
            return NotPossible(content);
        var isRestoring = measure is Measure.Restore or Measure.RestoreAll;
        if (isRestoring && !caller.SignedIn.MayJudge(content.AuthorId))
            return OwnCases.LeftToOthers;
        if (MeasureTaken.CheckReason(input.Reason, isNeeded: !isRestoring) is { } error)
            return Refusal.Invalid(error);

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

        // The owner has committed the event, so the log is certain to get it. Logging it here as well, which is
        // harmless, spares the moderator a queue that still shows the settled reports.
        return await CommitAsync(taken, cancellation);
    }

    public async Task<Result<Done>> PrioritiseAsync(
        CaseJson reviewed,
        PriorityInput input,
        CancellationToken cancellation
    )
    {
        if (!reviewed.IsCallersToJudge)
            return OwnCases.LeftToOthers;

        var reasonError = MeasureTaken.CheckReason(input.Reason, isNeeded: false);
        if (Refusal.Of(CheckPriority(input.Priority), reasonError) is { } invalid)
            return invalid;

        var open = await session.LockCaseAsync(reviewed.Target, cancellation);
        if (open is null)
            return Refusal.NotFound(T("За това няма отворени сигнали.", "This has no open reports."));

        var title = open.Reports[0].Title;
        var priority = input.Priority!.Value;
        if (priority == PriorityInput.Dismissed)
        {
            // The reporters of something that is gone are told that it was deleted.
            var outcome = reviewed.Found is null ? Measure.Delete : Measure.Dismiss;
            return await CommitAsync(Taken(outcome, title), cancellation);
        }

        session.Store(open with { Priority = priority });
        return await CommitAsync(Taken(Measure.Prioritise, $"{title} → {priority}"), cancellation);

        MeasureTaken Taken(Measure measure, string subject) =>
            MeasureTaken.By(caller.SignedIn, clock, measure, open.Target, subject, input.Reason);
    }

    private static Refusal NotPossible(Content content)
    {
        var possible = string.Join(", ", content.Measures.Select(measure => measure.ToWireName()));
        return Refusal.Invalid("measure", T($"Сега е възможно само: {possible}", $"Possible now: {possible}"));
    }

    private static FieldError? CheckPriority(int? priority)
    {
        if (priority >= PriorityInput.Dismissed)
            return null;

        return new FieldError(
            "priority",
            T("Трябва да е цяло число от -1 нагоре.", "Must be a whole number from -1 up.")
        );
    }

    private async Task<Done> CommitAsync(MeasureTaken taken, CancellationToken cancellation)
    {
        var messages = await session.LogMeasureAsync(taken, cancellation);
        foreach (var mail in messages)
            await outbox.PublishAsync(mail);

        return await session.CommitAsync(cancellation);
    }
}
