using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class EndOtherSessionsEndpoint(ManageSessionsHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.DELETE,
        "/account/sessions",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase("Прекратява всички устройства и токени освен този.", "Ends every device and token but this one.")
        )
    );

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndOthersAsync(cancellation);
}
