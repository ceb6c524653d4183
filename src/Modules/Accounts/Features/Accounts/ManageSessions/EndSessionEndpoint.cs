using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageSessions;

internal sealed class EndSessionEndpoint(ManageSessionsHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.DELETE,
        "/account/sessions/{id}",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase("Прекратява устройство или токен.", "Ends a device or a token."),
            new ApiParameter("id", new Phrase("От списъка със сесии.", "From the list of sessions."))
        )
    )
    {
        Refuses = [404],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.EndAsync(Segment("id"), cancellation);
}
