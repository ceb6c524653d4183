using FastEndpoints;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SignIn;

[CredentialAttempt]
internal sealed class CreateTokenByPasskeyEndpoint(PasskeySignInHandler handler)
    : ApiEndpoint<PasskeyAnswer, NewToken>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/passkey",
        OpenTo.Anyone,
        new ApiDoc(new Phrase("Дава токен срещу ключ за достъп.", "Gives a token for a passkey."))
    )
    {
        Refuses = [401, 403],
    };

    protected override async Task<Result<NewToken>> RunAsync(PasskeyAnswer request, CancellationToken cancellation)
    {
        var wish = SessionWish.Token(request.Name, request.ExpiresInDays);
        if (wish.IsRefused)
            return wish.Refusal;

        return await handler.SignInAsync(request.Challenge, request.CredentialText(), wish.Value, cancellation);
    }
}
