using FastEndpoints;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UsePasskeys;

[CredentialAttempt]
internal sealed class PromptForNewPasskeyEndpoint(ManagePasskeysHandler handler)
    : ApiEndpoint<OwnPassword, PasskeyPrompt>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/passkeys/options",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Започва добавяне на ключ за достъп.", "Starts adding a passkey."))
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<PasskeyPrompt>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.PromptAsync(request.Password, cancellation);
}
