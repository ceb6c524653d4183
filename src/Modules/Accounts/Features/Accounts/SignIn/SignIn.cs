using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.UseTwoStep;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SignIn;

/// <param name="Code">From the authenticator app, or a recovery code.</param>
/// <param name="Ticket">Stands for a password that was right a moment ago, so that a page need not ask for it twice.</param>
internal sealed record Credentials(string? Login, string? Password, string? Code, string? Ticket);

internal sealed class SignInHandler(
    IDocumentSession session,
    UserManager<Account> users,
    PasswordHashing hashing,
    Lockout lockout,
    SecondStep secondStep,
    SessionKeeper sessions,
    MailedLinks links,
    IDataProtectionProvider protection
)
{
    private readonly ITimeLimitedDataProtector _tickets = protection
        .CreateProtector("second-step")
        .ToTimeLimitedDataProtector();

    /// <summary>Set when the password was right and only the code is missing or wrong.</summary>
    public string? Ticket { get; private set; }

    // The same for an unknown account, a wrong password and a locked one.
    private static Refusal Wrong =>
        Refusal.Unauthorized(
            T(
                "Грешно име или парола. След повече от пет грешни опита входът с парола се заключва за час и пращаме писмо с връзка за отключване.",
                "Wrong name or password. After more than five failed attempts, password sign-in locks for an hour and we mail an unlock link."
            )
        );

    public async Task<Result<NewToken>> HandleAsync(Credentials given, SessionWish wish, CancellationToken cancellation)
    {
        if (
            given.Ticket is null
            && Refusal.Of(Required("login", given.Login), Required("password", given.Password)) is { } empty
        )
            return empty;

        var found = await users.FindByLoginAsync(given.Login);
        var provenHash = given.Ticket is null
            ? await hashing.VerifyAsync(found, given.Password, cancellation)
            : HashProvenBy(given.Ticket, found);
        if (given.Ticket is not null && provenHash is null)
            return Refusal.Unauthorized(T("Времето изтече. Влезте отново.", "Time ran out. Sign in again."));
        if (
            found is null
            || await session.LockAccountAsync(found.Id, cancellation) is not { } account
            || lockout.IsLocked(account)
        )
            return Wrong;
        if (provenHash is null || account.PasswordHash != found.PasswordHash)
        {
            await lockout.RecordFailureAsync(account);
            return Wrong;
        }

        if (account.HasTwoStep && await CheckCodeAsync(account, given.Code) is { } refusal)
            return refusal;

        account.PasswordHash = provenHash;
        lockout.Clear(account);
        return await session.CommitAsync(sessions.Start(account, wish), cancellation);

        static FieldError? Required(string field, string? value) => UserText.CheckLength(field, value ?? "", 1, 1_000);
    }

    public async Task<Result<Done>> UnlockAsync(string? token, CancellationToken cancellation) =>
        await (await links.RedeemAsync(LinkPurpose.Unlock, token, cancellation)).MapAsync(redeemed =>
        {
            lockout.Clear(redeemed.Account);
            return session.CommitAsync(cancellation);
        });

    private async Task<Refusal?> CheckCodeAsync(Account account, string? code)
    {
        if (secondStep.CheckWait(account) is { } tooSoon)
            return tooSoon;
        var isGiven = !string.IsNullOrWhiteSpace(code);
        if (isGiven && await secondStep.AcceptsAsync(account, code!))
            return null;

        if (isGiven)
            await lockout.RecordFailureAsync(account);
        if (lockout.IsLocked(account))
            return Wrong;
        Ticket = _tickets.Protect(Secrets.Hash(account.PasswordHash), TimeSpan.FromMinutes(5));
        var error = isGiven
            ? SecondStep.WrongCode
            : new(
                "code",
                T(
                    "Напишете кода от приложението си или резервен код.",
                    "Enter the code from your app, or a recovery code."
                )
            );
        return Refusal.Invalid(error) with { Status = StatusCodes.Status401Unauthorized };
    }

    // The hash is salted, so a ticket fits one account, and only until its password changes.
    private string? HashProvenBy(string ticket, Account? account)
    {
        try
        {
            return account is not null && _tickets.Unprotect(ticket) == Secrets.Hash(account.PasswordHash)
                ? account.PasswordHash
                : null;
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            return null;
        }
    }
}
