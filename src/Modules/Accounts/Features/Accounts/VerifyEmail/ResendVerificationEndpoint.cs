using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class ResendVerificationEndpoint(VerifyEmailHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/verify/resend",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase(
                "Праща писмото отново, най-много веднъж в минута.",
                "Sends that mail again, at most once a minute."
            )
        )
    )
    {
        Refuses = [409, 429],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) => handler.ResendAsync(cancellation);
}
