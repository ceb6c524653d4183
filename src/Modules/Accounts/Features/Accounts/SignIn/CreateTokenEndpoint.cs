using FastEndpoints;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SignIn;

[CredentialAttempt]
internal sealed class CreateTokenEndpoint(SignInHandler handler) : ApiEndpoint<TokenRequest, NewToken>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/token",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Дава токен срещу име или адрес и парола.",
                "Gives a token for a name or address and its password."
            )
        )
    )
    {
        Refuses = [401, 403, 429],
    };

    protected override async Task<Result<NewToken>> RunAsync(TokenRequest request, CancellationToken cancellation)
    {
        var wish = SessionWish.Token(request.Name, request.ExpiresInDays);
        if (wish.IsRefused)
            return wish.Refusal;

        var credentials = new Credentials(request.Login, request.Password, request.Code, Ticket: null);
        return await handler.HandleAsync(credentials, wish.Value, cancellation);
    }
}
