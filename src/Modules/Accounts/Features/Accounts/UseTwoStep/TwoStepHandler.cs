using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.TwoStep;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.UseTwoStep;

internal sealed class TwoStepHandler(
    IDocumentSession session,
    SecurityNotices notices,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    SecondStep secondStep,
    Caller caller,
    TimeProvider clock
)
{
    private const int RecoveryCodeCount = 10;

    private static readonly TimeSpan SetUpTime = TimeSpan.FromMinutes(15);

    private static readonly Letter TurnedOnNotice = new(
        new Phrase("Входът в две стъпки е включен", "Two-step sign-in is on"),
        [new Phrase("След паролата вече ще ви питаме и за код.", "After your password we will now ask for a code too.")]
    );

    private static readonly Letter TurnedOffNotice = new(
        new Phrase("Входът в две стъпки е изключен", "Two-step sign-in is off"),
        [new Phrase("Паролата ви отново е достатъчна за вход.", "Your password alone signs you in again.")]
    );

    private static readonly Letter NewCodesNotice = new(
        new Phrase("Имате нови резервни кодове", "You have new recovery codes"),
        [new Phrase("Старите вече не важат.", "The old ones no longer work.")]
    );

    private static Refusal IsOff =>
        Refusal.Conflict(T("Входът в две стъпки не е включен.", "Two-step sign-in is not on."));

    private static Refusal NoSetUpUnderWay =>
        Refusal.Conflict(
            T(
                "Няма започната настройка или времето ѝ изтече. Започнете отначало.",
                "No set-up is under way, or its time ran out. Start again."
            )
        );

    /// <summary>Makes a key for the app. Nothing changes at sign-in until a code shows that the app has it.</summary>
    public async Task<Result<AuthenticatorKey>> BeginAsync(string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        if (account.HasTwoStep)
            return Refusal.Conflict(T("Входът в две стъпки вече е включен.", "Two-step sign-in is on already."));

        account.TwoStepSetUpEndsAt = clock.GetUtcNow() + SetUpTime;
        await users.ResetAuthenticatorKeyAsync(account);
        await session.CommitAsync(cancellation);
        return AuthenticatorKey.Of(account.AuthenticatorKey!, account.Username);
    }

    /// <summary>Turns two-step sign-in on, with the first code from the app.</summary>
    public async Task<Result<RecoveryCodes>> ConfirmAsync(string? code, CancellationToken cancellation)
    {
        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        var isBeingSetUp = !account.HasTwoStep && account.TwoStepSetUpEndsAt > clock.GetUtcNow();
        if (!isBeingSetUp)
            return NoSetUpUnderWay;
        if (!await secondStep.AcceptsAsync(account, code ?? ""))
            return Refusal.Invalid(SecondStep.WrongCode);

        await notices.SendAsync(account, TurnedOnNotice, cancellation);
        account.HasTwoStep = true;
        account.TwoStepSetUpEndsAt = null;
        account.WrongCodes = 0;
        account.NextCodeAt = null;

        return await CommitWithNewRecoveryCodesAsync(account, cancellation);
    }

    public async Task<Result<RecoveryCodes>> RenewRecoveryCodesAsync(string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        if (!account.HasTwoStep)
            return IsOff;

        await notices.SendAsync(account, NewCodesNotice, cancellation);
        return await CommitWithNewRecoveryCodesAsync(account, cancellation);
    }

    public async Task<Result<Done>> TurnOffAsync(string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        if (!account.HasTwoStep)
            return IsOff;

        await notices.SendAsync(account, TurnedOffNotice, cancellation);
        account.TurnTwoStepOff();
        session.Store(account);
        return await session.CommitAsync(cancellation);
    }

    private async Task<RecoveryCodes> CommitWithNewRecoveryCodesAsync(Account account, CancellationToken cancellation)
    {
        // This also stores the account.
        var codes = await users.GenerateNewTwoFactorRecoveryCodesAsync(account, RecoveryCodeCount);
        await session.CommitAsync(cancellation);
        return new RecoveryCodes([.. codes!]);
    }
}
