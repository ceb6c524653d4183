using FastEndpoints;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class ListSessionsEndpoint(ManageSessionsHandler handler) : ApiEndpoint<SessionList>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/account/sessions",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Изброява устройствата и токените ви.", "Lists your devices and tokens."))
    );

    protected override async Task<Result<SessionList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(cancellation);
}
