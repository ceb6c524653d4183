using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseTwoStep;

internal sealed class ConfirmTwoStepEndpoint(TwoStepHandler handler)
    : ApiEndpoint<AuthenticatorCode, RecoveryCodes>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/two-step/confirm",
        OpenTo.Verified,
        new ApiDoc(
            new Phrase(
                "Включва входа в две стъпки с първия код от приложението.",
                "Turns two-step sign-in on with the app's first code."
            )
        )
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<RecoveryCodes>> RunAsync(
        AuthenticatorCode request,
        CancellationToken cancellation
    ) => handler.ConfirmAsync(request.Code, cancellation);
}
