using FastEndpoints;
using Unpopular.Accounts.Passkeys;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UsePasskeys;

internal sealed class ListPasskeysEndpoint(ManagePasskeysHandler handler) : ApiEndpoint<PasskeyList>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/account/passkeys",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Изброява ключовете ви за достъп.", "Lists your passkeys."))
    );

    protected override async Task<Result<PasskeyList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(cancellation);
}
