using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Settings;
using Wolverine.Marten;

namespace Unpopular.Accounts.Passwords;

/// <summary>
/// Counts wrong passwords and codes, and closes password sign-in after too many. Call it with the account taken from
/// <see cref="AccountLocks"/>, so that guesses made at once are all counted.
/// </summary>
internal sealed class Lockout(
    IDocumentSession session,
    IMartenOutbox outbox,
    MailedLinks links,
    Caller caller,
    SiteSettings site,
    TimeProvider clock
)
{
    public const int MostFailures = 5;

    private static readonly TimeSpan Duration = TimeSpan.FromHours(1);
    private static readonly TimeSpan CountedFor = TimeSpan.FromDays(1);

    public bool IsLocked(Account account) => account.LockedUntil > clock.GetUtcNow();

    /// <summary>Commits the failure itself, since the refusal that follows commits nothing.</summary>
    public async Task RecordFailureAsync(Account account)
    {
        // This cannot be cancelled, or hanging up would make a guess free.
        var cancellation = CancellationToken.None;

        var now = clock.GetUtcNow();
        var failure = new FailedSignIn(Guid.CreateVersion7(), account.Id, caller.Address, now);
        var countedSince = CountedSince(account, now);
        var earlier = await session
            .Query<FailedSignIn>()
            .Where(other => other.AccountId == account.Id && other.At > countedSince)
            .ToListAsync(cancellation);

        session.Store(failure);
        session.Store(account);
        if (earlier.Count >= MostFailures)
        {
            account.LockedUntil = now + Duration;
            var link = links.Issue(LinkPurpose.Unlock, account);
            await outbox.PublishAsync(account.Mail(LockedLetter([.. earlier, failure], link)));
        }

        await session.SaveChangesAsync(cancellation);
    }

    /// <summary>Opens password sign-in and forgets the failures. It stores the account, and commits nothing.</summary>
    public void Clear(Account account)
    {
        account.LockedUntil = null;
        session.Store(account);
        session.DeleteWhere<FailedSignIn>(failure => failure.AccountId == account.Id);
    }

    // Failures that have already led to a lock do not count towards the next one.
    private static DateTimeOffset CountedSince(Account account, DateTimeOffset now)
    {
        var oldestCounted = now - CountedFor;
        return account.LockedUntil > oldestCounted ? account.LockedUntil.Value : oldestCounted;
    }

    private Letter LockedLetter(List<FailedSignIn> failures, string link)
    {
        var zone = site.TimeZone.Id;
        var subject = new Phrase("Входът с парола е заключен", "Password sign-in is locked");
        var whatHappened = new Phrase(
            $"Някой сгреши паролата или кода ви {failures.Count} пъти. Ето кога ({zone}) и от кои адреси:",
            $"Someone got your password or code wrong {failures.Count} times. "
                + $"Here is when ({zone}), and from which addresses:"
        );
        var attempts = string.Join('\n', failures.OrderBy(failure => failure.At).Select(Describe));
        var whatStillWorks = new Phrase(
            "Устройствата, на които сте влезли, и ключовете ви за достъп продължават да работят.",
            "Your signed-in devices and your passkeys keep working."
        );

        return new Letter(subject, [whatHappened, new Phrase(attempts, attempts), whatStillWorks])
        {
            Button = new LetterButton(new Phrase("Отключи входа", "Unlock sign-in"), link),
            Footnote = new Phrase(
                "Входът ще се отключи и сам след час. Ако не сте били вие, помислете за нова парола.",
                "The lock also lapses by itself in an hour. If this was not you, consider a new password."
            ),
        };
    }

    private string Describe(FailedSignIn failure)
    {
        var localTime = TimeZoneInfo.ConvertTime(failure.At, site.TimeZone);
        return FormattableString.Invariant($"{localTime:yyyy-MM-dd HH:mm:ss} · {failure.Address}");
    }
}
