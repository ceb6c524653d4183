using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Settings;
using Wolverine.Marten;

namespace Unpopular.Accounts.Passwords;

public sealed record FailedSignIn(Guid Id, Guid AccountId, string Address, DateTimeOffset At)
{
    public static readonly TimeSpan KeptFor = TimeSpan.FromDays(7);
}

/// <summary>Counts wrong passwords and codes. Call it with the account locked, so that guesses made at once are all counted.</summary>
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

    /// <summary>Commits, since a refusal follows.</summary>
    public async Task RecordFailureAsync(Account account)
    {
        // Not cancellable: hanging up must not make a guess free.
        var (now, cancellation) = (clock.GetUtcNow(), CancellationToken.None);
        var failure = new FailedSignIn(Guid.CreateVersion7(), account.Id, caller.Address, now);
        var since = new[] { now - CountedFor, account.LockedUntil ?? default }.Max();
        var earlier = await session
            .Query<FailedSignIn>()
            .Where(other => other.AccountId == account.Id && other.At > since)
            .ToListAsync(cancellation);
        session.Store(failure);
        session.Store(account);
        if (earlier.Count >= MostFailures)
        {
            account.LockedUntil = now + Duration;
            await outbox.PublishAsync(
                account.Mail(LockedLetter([.. earlier, failure], links.Issue(LinkPurpose.Unlock, account)))
            );
        }

        await session.SaveChangesAsync(cancellation);
    }

    public void Clear(Account account)
    {
        account.LockedUntil = null;
        session.Store(account);
        session.DeleteWhere<FailedSignIn>(failure => failure.AccountId == account.Id);
    }

    private Letter LockedLetter(List<FailedSignIn> failures, string link)
    {
        var attempts = string.Join(
            '\n',
            failures
                .OrderBy(failure => failure.At)
                .Select(failure =>
                    FormattableString.Invariant(
                        $"{TimeZoneInfo.ConvertTime(failure.At, site.TimeZone):yyyy-MM-dd HH:mm:ss} · {failure.Address}"
                    )
                )
        );
        return new(
            new("Входът с парола е заключен", "Password sign-in is locked"),
            [
                new(
                    $"Някой сгреши паролата или кода ви {failures.Count} пъти. Ето кога ({site.TimeZone.Id}) и от кои адреси:",
                    $"Someone got your password or code wrong {failures.Count} times. Here is when ({site.TimeZone.Id}), and from which addresses:"
                ),
                new(attempts, attempts),
                new(
                    "Устройствата, на които сте влезли, и ключовете ви за достъп продължават да работят.",
                    "Your signed-in devices and your passkeys keep working."
                ),
            ]
        )
        {
            Button = new(new("Отключи входа", "Unlock sign-in"), link),
            Footnote = new(
                "Входът ще се отключи и сам след час. Ако не сте били вие, помислете за нова парола.",
                "The lock also lapses by itself in an hour. If this was not you, consider a new password."
            ),
        };
    }
}
