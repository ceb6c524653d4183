using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ResetPassword;

[CredentialAttempt]
internal sealed class TakeBackEndpoint(TakeBackHandler handler) : ApiEndpoint<PasswordReset, Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Връща откраднат профил с токена от известието и с нова парола.",
            "Takes a stolen account back, with the token from a security notice and a new password."
        )
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/auth/take-back", OpenTo.Anyone, Doc)
    {
        Refuses = [409],
    };

    protected override Task<Result<Done>> RunAsync(PasswordReset request, CancellationToken cancellation) =>
        handler.HandleAsync(request, cancellation);
}
