using FastEndpoints;
using Unpopular.Accounts.Passkeys;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SignIn;

internal sealed class PromptForPasskeyEndpoint(PasskeySignInHandler handler) : ApiEndpoint<PasskeyPrompt>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/passkey/options",
        OpenTo.Anyone,
        new ApiDoc(new Phrase("Започва вход с ключ за достъп.", "Starts a sign-in with a passkey."))
    );

    protected override Task<Result<PasskeyPrompt>> RunAsync(CancellationToken cancellation) =>
        handler.PromptAsync(cancellation);
}
