using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseTwoStep;

[CredentialAttempt]
internal sealed class BeginTwoStepEndpoint(TwoStepHandler handler)
    : ApiEndpoint<OwnPassword, AuthenticatorKey>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/two-step",
        OpenTo.Verified,
        new ApiDoc(
            new Phrase(
                "Дава ключ за приложение за еднократни кодове (TOTP).",
                "Gives a key for an authenticator app (TOTP)."
            )
        )
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<AuthenticatorKey>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.BeginAsync(request.Password, cancellation);
}
