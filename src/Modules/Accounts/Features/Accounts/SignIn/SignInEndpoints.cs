using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SignIn;

/// <param name="Login">The username or the e-mail address.</param>
/// <param name="Code">With two-step sign-in: from the authenticator app, or a recovery code.</param>
/// <param name="Name">Tells this token from others in the list of sessions.</param>
/// <param name="ExpiresInDays">30 by default, at most 365.</param>
internal sealed record TokenRequest(string? Login, string? Password, string? Code, string? Name, int? ExpiresInDays);

[CredentialAttempt]
internal sealed class CreateTokenEndpoint(SignInHandler handler)
    : ApiEndpoint<TokenRequest, NewToken>(
        new(
            Http.POST,
            "/auth/token",
            OpenTo.Anyone,
            new(
                new("Дава токен срещу име или адрес и парола.", "Gives a token for a name or address and its password.")
            )
        )
        {
            Refuses = [401, 403, 429],
        }
    )
{
    protected override Task<Result<NewToken>> RunAsync(TokenRequest request, CancellationToken cancellation) =>
        SessionWish
            .Token(request.Name, request.ExpiresInDays)
            .ThenAsync(wish =>
                handler.HandleAsync(
                    new(request.Login, request.Password, request.Code, Ticket: null),
                    wish,
                    cancellation
                )
            );
}

internal sealed class UnlockEndpoint(SignInHandler handler)
    : ApiEndpoint<LinkToken, Done>(
        new(
            Http.POST,
            "/auth/unlock",
            OpenTo.Anyone,
            new(new("Отключва входа с токена от писмото.", "Unlocks sign-in with the token from the mail."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.UnlockAsync(request.Token, cancellation);
}
