using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UsePasskeys;

/// <param name="Credential">WebAuthn's credential, as JSON.</param>
/// <param name="Name">Of the new passkey, or of the token.</param>
internal sealed record PasskeyAnswer(Guid Challenge, JsonElement? Credential, string? Name, int? ExpiresInDays)
{
    // GetRawText would throw on bytes that are not UTF-8.
    internal string? CredentialText =>
        Credential is { } json ? Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(json)) : null;
}

internal sealed class PromptForPasskeyEndpoint(PasskeySignInHandler handler)
    : ApiEndpoint<PasskeyPrompt>(
        new(
            Http.POST,
            "/auth/passkey/options",
            OpenTo.Anyone,
            new(new("Започва вход с ключ за достъп.", "Starts a sign-in with a passkey."))
        )
    )
{
    protected override Task<Result<PasskeyPrompt>> RunAsync(CancellationToken cancellation) =>
        handler.PromptAsync(cancellation);
}

[CredentialAttempt]
internal sealed class CreateTokenByPasskeyEndpoint(PasskeySignInHandler handler)
    : ApiEndpoint<PasskeyAnswer, NewToken>(
        new(
            Http.POST,
            "/auth/passkey",
            OpenTo.Anyone,
            new(new("Дава токен срещу ключ за достъп.", "Gives a token for a passkey."))
        )
        {
            Refuses = [401, 403],
        }
    )
{
    protected override Task<Result<NewToken>> RunAsync(PasskeyAnswer request, CancellationToken cancellation) =>
        SessionWish
            .Token(request.Name, request.ExpiresInDays)
            .ThenAsync(wish => handler.SignInAsync(request.Challenge, request.CredentialText, wish, cancellation));
}

internal sealed class ListPasskeysEndpoint(ManagePasskeysHandler handler, IQuerySession session, Caller caller)
    : ApiEndpoint<PasskeyList>(
        new(
            Http.GET,
            "/account/passkeys",
            OpenTo.Verified,
            new(new("Изброява ключовете ви за достъп.", "Lists your passkeys."))
        )
    )
{
    protected override async Task<Result<PasskeyList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(await session.LoadOwnAccountAsync(caller, cancellation));
}

[CredentialAttempt]
internal sealed class PromptForNewPasskeyEndpoint(ManagePasskeysHandler handler)
    : ApiEndpoint<OwnPassword, PasskeyPrompt>(
        new(
            Http.POST,
            "/account/passkeys/options",
            OpenTo.Verified,
            new(new("Започва добавяне на ключ за достъп.", "Starts adding a passkey."))
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<PasskeyPrompt>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.PromptAsync(request.Password, cancellation);
}

internal sealed class AddPasskeyEndpoint(ManagePasskeysHandler handler)
    : ApiEndpoint<PasskeyAnswer, PasskeyJson>(
        new(Http.POST, "/account/passkeys", OpenTo.Verified, new(new("Добавя ключа за достъп.", "Adds the passkey.")))
        {
            Creates = true,
        }
    )
{
    protected override Task<Result<PasskeyJson>> RunAsync(PasskeyAnswer request, CancellationToken cancellation) =>
        handler.AddAsync(request.Challenge, request.CredentialText, request.Name, cancellation);
}

internal sealed class RemovePasskeyEndpoint(ManagePasskeysHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/account/passkeys/{id}",
            OpenTo.Verified,
            new(
                new("Маха ключ за достъп.", "Removes a passkey."),
                new ApiParameter("id", new("От списъка с ключове.", "From the list of passkeys."))
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.RemoveAsync(Segment("id"), cancellation);
}
