using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UsePasskeys;

internal sealed class RemovePasskeyEndpoint(ManagePasskeysHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.DELETE,
        "/account/passkeys/{id}",
        OpenTo.Verified,
        new ApiDoc(
            new Phrase("Маха ключ за достъп.", "Removes a passkey."),
            new ApiParameter("id", new Phrase("От списъка с ключове.", "From the list of passkeys."))
        )
    )
    {
        Refuses = [404],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.RemoveAsync(Segment("id"), cancellation);
}
