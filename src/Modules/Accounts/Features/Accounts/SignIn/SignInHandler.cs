using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.TwoStep;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SignIn;

/// <summary>Signs in with a password, and with a code too when the account has two-step sign-in.</summary>
internal sealed class SignInHandler(
    IDocumentSession session,
    UserManager<Account> users,
    PasswordHashing hashing,
    PasswordTickets tickets,
    Lockout lockout,
    SecondStep secondStep,
    SessionKeeper sessions
)
{
    private const int LongestInput = 1_000;

    /// <summary>It is set when the password was right, and only the code is missing or wrong.</summary>
    public string? Ticket { get; private set; }

    // An unknown account, a wrong password and a locked account get the same answer, so that it gives nothing away.
    private static Refusal Wrong =>
        Refusal.Unauthorized(
            T(
                "Грешно име или парола. След повече от пет грешни опита входът с парола се заключва за час "
                    + "и пращаме писмо с връзка за отключване.",
                "Wrong name or password. After more than five failed attempts, password sign-in locks for an hour "
                    + "and we mail an unlock link."
            )
        );

    private static FieldError MissingCode =>
        new(
            "code",
            T("Напишете кода от приложението си или резервен код.", "Enter the code from your app, or a recovery code.")
        );

    public async Task<Result<NewToken>> HandleAsync(Credentials given, SessionWish wish, CancellationToken cancellation)
    {
        var proven = given.Ticket is null
            ? await ProveByPasswordAsync(given.Login, given.Password, cancellation)
            : await ProveByTicketAsync(given.Login, given.Ticket, cancellation);
        if (proven.IsRefused)
            return proven.Refusal;

        var (account, hashToKeep) = proven.Value;
        if (account.HasTwoStep)
        {
            if (await CheckCodeAsync(account, given.Code) is { } refusal)
                return refusal;
        }

        account.PasswordHash = hashToKeep;
        lockout.Clear(account);
        var started = sessions.Start(account, wish);
        return await session.CommitAsync(started, cancellation);
    }

    private async Task<Result<ProvenAccount>> ProveByPasswordAsync(
        string? login,
        string? password,
        CancellationToken cancellation
    )
    {
        var loginError = UserText.CheckLength("login", login ?? "", 1, LongestInput);
        var passwordError = UserText.CheckLength("password", password ?? "", 1, LongestInput);
        if (Refusal.Of(loginError, passwordError) is { } invalid)
            return invalid;

        // The password is hashed even for an unknown account, so that the answer takes as long.
        var found = await users.FindByLoginAsync(login);
        var provenHash = await hashing.VerifyAsync(found, password, cancellation);
        if (found is null)
            return Wrong;

        return await LockAndJudgeAsync(found, provenHash, cancellation);
    }

    private async Task<Result<ProvenAccount>> ProveByTicketAsync(
        string? login,
        string ticket,
        CancellationToken cancellation
    )
    {
        var found = await users.FindByLoginAsync(login);
        if (found is null || !tickets.Fits(ticket, found))
            return Refusal.Unauthorized(T("Времето изтече. Влезте отново.", "Time ran out. Sign in again."));

        return await LockAndJudgeAsync(found, found.PasswordHash, cancellation);
    }

    /// <param name="found">The account as it was when the password was checked.</param>
    /// <param name="provenHash">It is null when the password was wrong.</param>
    private async Task<Result<ProvenAccount>> LockAndJudgeAsync(
        Account found,
        string? provenHash,
        CancellationToken cancellation
    )
    {
        var account = await session.LockAccountAsync(found.Id, cancellation);
        if (account is null || lockout.IsLocked(account))
            return Wrong;

        var hasPasswordChanged = account.PasswordHash != found.PasswordHash;
        if (provenHash is null || hasPasswordChanged)
        {
            await lockout.RecordFailureAsync(account);
            return Wrong;
        }

        return new ProvenAccount(account, provenHash);
    }

    private async Task<Refusal?> CheckCodeAsync(Account account, string? code)
    {
        if (secondStep.CheckWait(account) is { } tooSoon)
            return tooSoon;
        if (string.IsNullOrWhiteSpace(code))
            return AskForCode(account, MissingCode);
        if (await secondStep.AcceptsAsync(account, code))
            return null;

        await lockout.RecordFailureAsync(account);
        return AskForCode(account, SecondStep.WrongCode);
    }

    private Refusal AskForCode(Account account, FieldError why)
    {
        // A wrong code may just have locked sign-in, and then there is no further try.
        if (lockout.IsLocked(account))
            return Wrong;

        Ticket = tickets.IssueFor(account);
        return Refusal.Invalid(why) with { Status = StatusCodes.Status401Unauthorized };
    }

    /// <param name="Account">It is locked for a change, and its password was right.</param>
    /// <param name="HashToKeep">It differs from the stored hash when that one is outdated.</param>
    private sealed record ProvenAccount(Account Account, string HashToKeep);
}
