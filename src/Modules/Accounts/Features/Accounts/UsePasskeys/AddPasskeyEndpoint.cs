using FastEndpoints;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UsePasskeys;

internal sealed class AddPasskeyEndpoint(ManagePasskeysHandler handler)
    : ApiEndpoint<PasskeyAnswer, PasskeyJson>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/passkeys",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Добавя ключа за достъп.", "Adds the passkey."))
    )
    {
        Creates = true,
    };

    protected override Task<Result<PasskeyJson>> RunAsync(PasskeyAnswer request, CancellationToken cancellation) =>
        handler.AddAsync(request.Challenge, request.CredentialText(), request.Name, cancellation);
}
