using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class RevokeTokenEndpoint(ManageSessionsHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.DELETE,
        "/auth/token",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase(
                "Прекратява токена, с който е изпратена заявката.",
                "Ends the token that the request is sent with."
            )
        )
    );

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndCurrentAsync(cancellation);
}
