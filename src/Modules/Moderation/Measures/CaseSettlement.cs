using Unpopular.Accounts.Contracts;
using Unpopular.Moderation.Cases;
using Unpopular.SharedKernel.Mail;

namespace Unpopular.Moderation.Measures;

internal static class CaseSettlement
{
    /// <summary>Queues the case's removal, and gives the mail that tells each reporter the outcome.</summary>
    public static IEnumerable<MailMember> SettleCase(this IDocumentSession session, Case open, Measure outcome)
    {
        session.Delete(open);
        return open.Reports.Select(report => new MailMember(report.ReporterId, LetterToReporter(report, outcome)));
    }

    private static Letter LetterToReporter(Report report, Measure outcome)
    {
        var subject = new Phrase(
            $"Сигналът ви за „{report.Title}“ е разгледан",
            $"Your report on “{report.Title}” was reviewed"
        );
        var done = outcome.InPastTense();
        var result = new Phrase($"Резултат: {done.Bulgarian}.", $"Outcome: {done.English}.");
        var thanks = new Phrase("Благодарим, че пазите сайта чист.", "Thank you for helping to keep the site clean.");
        return new Letter(subject, [result, thanks]);
    }
}
