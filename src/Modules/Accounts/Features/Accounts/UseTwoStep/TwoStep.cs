using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.UseTwoStep;

/// <param name="Secret">In base32, for typing into an authenticator app.</param>
/// <param name="Uri">The same as an otpauth address, for a QR code.</param>
internal sealed record AuthenticatorKey(string Secret, string Uri)
{
    public static AuthenticatorKey Of(string secret, string username) =>
        new(
            secret,
            $"otpauth://totp/Unpopular:{System.Uri.EscapeDataString(username)}?secret={secret}&issuer=Unpopular"
        );
}

internal sealed record AuthenticatorCode(string? Code);

/// <param name="Codes">Each works once. They are shown only now.</param>
internal sealed record RecoveryCodes(IReadOnlyList<string> Codes);

internal sealed class TwoStepHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    SecondStep secondStep,
    Caller caller,
    TimeProvider clock
)
{
    private const int RecoveryCodeCount = 10;

    private static Refusal IsOff =>
        Refusal.Conflict(T("Входът в две стъпки не е включен.", "Two-step sign-in is not on."));

    /// <summary>Nothing changes at sign-in until a code shows that the app has the key.</summary>
    public async Task<Result<AuthenticatorKey>> BeginAsync(string? password, CancellationToken cancellation) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync(async account =>
        {
            if (account.HasTwoStep)
                return Refusal.Conflict(T("Входът в две стъпки вече е включен.", "Two-step sign-in is on already."));
            account.TwoStepSetUpEndsAt = clock.GetUtcNow().AddMinutes(15);
            await users.ResetAuthenticatorKeyAsync(account);
            return await session.CommitAsync<AuthenticatorKey>(
                AuthenticatorKey.Of(account.AuthenticatorKey!, account.Username),
                cancellation
            );
        });

    public async Task<Result<RecoveryCodes>> ConfirmAsync(string? code, CancellationToken cancellation) =>
        await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync(async account =>
        {
            if (account.HasTwoStep || !(account.TwoStepSetUpEndsAt > clock.GetUtcNow()))
                return Refusal.Conflict(
                    T(
                        "Няма започната настройка или времето ѝ изтече. Започнете отначало.",
                        "No set-up is under way, or its time ran out. Start again."
                    )
                );
            if (!await secondStep.AcceptsAsync(account, code ?? ""))
                return Refusal.Invalid(SecondStep.WrongCode);

            (account.HasTwoStep, account.TwoStepSetUpEndsAt, account.WrongCodes, account.NextCodeAt) = (
                true,
                null,
                0,
                null
            );
            await outbox.PublishAsync(
                account.Mail(
                    SecurityNotice.Of(
                        new("Входът в две стъпки е включен", "Two-step sign-in is on"),
                        new(
                            "След паролата вече ще ви питаме и за код.",
                            "After your password we will now ask for a code too."
                        )
                    )
                )
            );
            return await NewRecoveryCodesAsync(account, cancellation);
        });

    public async Task<Result<RecoveryCodes>> RenewRecoveryCodesAsync(
        string? password,
        CancellationToken cancellation
    ) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync(async account =>
            account.HasTwoStep ? await NewRecoveryCodesAsync(account, cancellation) : IsOff
        );

    public async Task<Result<Done>> TurnOffAsync(string? password, CancellationToken cancellation) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync<Done>(async account =>
        {
            if (!account.HasTwoStep)
                return IsOff;
            (account.HasTwoStep, account.AuthenticatorKey, account.RecoveryCodeHashes, account.UsedCodes) = (
                false,
                null,
                [],
                []
            );
            session.Store(account);
            await outbox.PublishAsync(
                account.Mail(
                    SecurityNotice.Of(
                        new("Входът в две стъпки е изключен", "Two-step sign-in is off"),
                        new("Паролата ви отново е достатъчна за вход.", "Your password alone signs you in again.")
                    )
                )
            );
            return await session.CommitAsync(cancellation);
        });

    private async Task<Result<RecoveryCodes>> NewRecoveryCodesAsync(Account account, CancellationToken cancellation) =>
        await session.CommitAsync<RecoveryCodes>(
            new RecoveryCodes([.. (await users.GenerateNewTwoFactorRecoveryCodesAsync(account, RecoveryCodeCount))!]),
            cancellation
        );
}
