using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Cases;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Moderation.Measures;

internal static class MeasureLog
{
    private static readonly Measure[] SettlingMeasures =
    [
        Measure.Hide,
        Measure.Edit,
        Measure.Delete,
        Measure.RemovePicture,
        Measure.Merge,
        Measure.Dismiss,
        Measure.Suspend,
    ];

    /// <summary>
    /// Queues the entry in the log, settles the reports that the measure answers, and gives the mail to publish. A
    /// measure that is in the log already does nothing.
    /// </summary>
    public static async Task<OutgoingMessages> LogMeasureAsync(
        this IDocumentSession session,
        MeasureTaken taken,
        CancellationToken cancellation
    )
    {
        // The moderator's request and the event's handler may both come here at once.
        await session.LockAsync($"moderation.log.{taken.Id}", cancellation);
        if (await session.CheckExistsAsync<LogEntry>(taken.Id, cancellation))
            return [];

        session.Insert(new LogEntry(taken.Id, taken));

        var mail = new OutgoingMessages();
        if (taken.AuthorId is { } authorId && authorId != taken.ActorId)
            mail.Add(new MailMember(authorId, LetterToAuthor(taken)));

        foreach (var target in await SettledByAsync(taken, session, cancellation))
        {
            var open = await session.LockCaseAsync(target, cancellation);
            if (open is not null && (open.AuthorId != taken.ActorId || taken.IsByAdmin))
                mail.AddRange(session.SettleCase(open, taken.Measure));
        }

        return mail;
    }

    private static async Task<List<Target>> SettledByAsync(
        MeasureTaken taken,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (taken.Measure != Measure.HideAll)
            return taken.Target is not null && SettlingMeasures.Contains(taken.Measure) ? [taken.Target] : [];

        // The profile itself still shows. The order is fixed, so that two measures cannot deadlock over their locks.
        var cases = await session
            .Query<Case>()
            .Where(open => open.AuthorId == taken.AuthorId)
            .ToListAsync(cancellation);
        var hidden = cases.Select(open => open.Target).Where(target => target.Type != TargetType.Profile);
        return [.. hidden.OrderBy(Case.IdOf, StringComparer.Ordinal)];
    }

    private static Letter LetterToAuthor(MeasureTaken taken)
    {
        var done = taken.Measure.InPastTense();
        var subject = new Phrase($"{done.Bulgarian}: „{taken.Subject}“", $"{done.English}: “{taken.Subject}”");
        var decision = new Phrase(
            "Това е решение на модератор за ваш профил или публикация.",
            "A moderator has decided this about your account or something that you published."
        );
        if (taken.Reason.Length == 0)
            return new Letter(subject, [decision]);

        var reason = new Phrase($"Причина: {taken.Reason}", $"Reason: {taken.Reason}");
        return new Letter(subject, [decision, reason]);
    }
}
