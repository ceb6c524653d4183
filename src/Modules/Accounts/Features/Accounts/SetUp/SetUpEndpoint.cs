using FastEndpoints;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SetUp;

[CredentialAttempt]
internal sealed class SetUpEndpoint(SetUpHandler handler) : ApiEndpoint<FirstAdmin, NewToken>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/set-up",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Създава първия администратор и дава токен за него.",
                "Creates the first admin, and gives a token for them."
            )
        )
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<NewToken>> RunAsync(FirstAdmin request, CancellationToken cancellation) =>
        handler.HandleAsync(request, SessionWish.DefaultToken, cancellation);
}
