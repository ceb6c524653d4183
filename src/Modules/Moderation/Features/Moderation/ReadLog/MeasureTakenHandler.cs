using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.ReportContent;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Moderation.ReadLog;

/// <summary>Only ever inserted. Nothing in the product changes or deletes one.</summary>
public sealed record LogEntry(Guid Id, MeasureTaken Taken);

public static class MeasureTakenHandler
{
    public static async Task<OutgoingMessages> Handle(
        MeasureTaken taken,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"moderation.log.{taken.Id}", cancellation);
        if (await session.CheckExistsAsync<LogEntry>(taken.Id, cancellation))
            return [];
        session.Insert(new LogEntry(taken.Id, taken));

        var mail = new OutgoingMessages();
        if (taken.AuthorId is { } authorId && authorId != taken.ActorId)
            mail.Add(new MailMember(authorId, ToAuthor(taken)));
        var settles =
            taken.Measure
            is Measure.Hide
                or Measure.Edit
                or Measure.Delete
                or Measure.RemovePicture
                or Measure.Merge
                or Measure.Dismiss
                or Measure.Suspend;
        if (settles && taken.Target is { } target && await Case.LockAsync(session, target, cancellation) is { } open)
            mail.AddRange(Settle(open, taken.Measure, session));
        return mail;
    }

    /// <summary>Reports hold copies of what a person wrote, so those go with it.</summary>
    public static async Task<OutgoingMessages> Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var (memberId, mail) = (deleted.MemberId, new OutgoingMessages());
        var about = await session.Query<Case>().Where(open => open.AuthorId == memberId).ToListAsync(cancellation);
        foreach (
            var target in about
                .Concat(await ReportsData.ReportedByAsync(session, memberId, cancellation))
                .Select(open => open.Target)
                .Distinct()
                .OrderBy(Case.IdOf, StringComparer.Ordinal)
        )
        {
            if (await Case.LockAsync(session, target, cancellation) is not { } open)
                continue;
            var left = open with
            {
                Reports = [.. open.Reports.Where(report => report.ReporterId != memberId)],
                AuthorId = open.AuthorId == memberId ? null : open.AuthorId,
            };
            if (
                left.Reports.Count == 0
                || (open.AuthorId == memberId && (!deleted.KeepsContent || target.Type == TargetType.Profile))
            )
                mail.AddRange(Settle(left, Measure.Delete, session));
            else
                session.Store(left);
        }

        return mail;
    }

    private static IEnumerable<object> Settle(Case open, Measure outcome, IDocumentSession session)
    {
        session.Delete(open);
        return open.Reports.Select(report => new MailMember(
            report.ReporterId,
            new(
                new($"Сигналът ви за „{report.Title}“ е разгледан", $"Your report on “{report.Title}” was reviewed"),
                [
                    new($"Резултат: {outcome.Done().Bulgarian}.", $"Outcome: {outcome.Done().English}."),
                    new("Благодарим, че пазите сайта чист.", "Thank you for helping to keep the site clean."),
                ]
            )
        ));
    }

    private static Letter ToAuthor(MeasureTaken taken) =>
        new(
            new(
                $"{taken.Measure.Done().Bulgarian}: „{taken.Subject}“",
                $"{taken.Measure.Done().English}: “{taken.Subject}”"
            ),
            [
                new(
                    "Това е решение на модератор за ваш профил или публикация.",
                    "A moderator has decided this about your account or something that you published."
                ),
                .. taken.Reason.Length > 0
                    ? new Phrase[] { new($"Причина: {taken.Reason}", $"Reason: {taken.Reason}") }
                    : [],
            ]
        );
}
