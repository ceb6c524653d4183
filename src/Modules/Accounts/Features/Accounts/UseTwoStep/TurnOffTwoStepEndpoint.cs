using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseTwoStep;

[CredentialAttempt]
internal sealed class TurnOffTwoStepEndpoint(TwoStepHandler handler) : ApiEndpoint<OwnPassword, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/two-step/off",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Изключва входа в две стъпки.", "Turns two-step sign-in off."))
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<Done>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.TurnOffAsync(request.Password, cancellation);
}
