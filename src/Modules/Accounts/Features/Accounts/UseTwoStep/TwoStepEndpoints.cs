using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseTwoStep;

[CredentialAttempt]
internal sealed class BeginTwoStepEndpoint(TwoStepHandler handler)
    : ApiEndpoint<OwnPassword, AuthenticatorKey>(
        new(
            Http.POST,
            "/account/two-step",
            OpenTo.Verified,
            new(
                new(
                    "Дава ключ за приложение за еднократни кодове (TOTP).",
                    "Gives a key for an authenticator app (TOTP)."
                )
            )
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<AuthenticatorKey>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.BeginAsync(request.Password, cancellation);
}

internal sealed class ConfirmTwoStepEndpoint(TwoStepHandler handler)
    : ApiEndpoint<AuthenticatorCode, RecoveryCodes>(
        new(
            Http.POST,
            "/account/two-step/confirm",
            OpenTo.Verified,
            new(
                new(
                    "Включва входа в две стъпки с първия код от приложението.",
                    "Turns two-step sign-in on with the app's first code."
                )
            )
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<RecoveryCodes>> RunAsync(
        AuthenticatorCode request,
        CancellationToken cancellation
    ) => handler.ConfirmAsync(request.Code, cancellation);
}

[CredentialAttempt]
internal sealed class RenewRecoveryCodesEndpoint(TwoStepHandler handler)
    : ApiEndpoint<OwnPassword, RecoveryCodes>(
        new(
            Http.POST,
            "/account/two-step/recovery-codes",
            OpenTo.Verified,
            new(new("Заменя резервните кодове с нови.", "Replaces the recovery codes."))
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<RecoveryCodes>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.RenewRecoveryCodesAsync(request.Password, cancellation);
}

[CredentialAttempt]
internal sealed class TurnOffTwoStepEndpoint(TwoStepHandler handler)
    : ApiEndpoint<OwnPassword, Done>(
        new(
            Http.POST,
            "/account/two-step/off",
            OpenTo.Verified,
            new(new("Изключва входа в две стъпки.", "Turns two-step sign-in off."))
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.TurnOffAsync(request.Password, cancellation);
}
