using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.UseOpenId;

[CredentialAttempt]
internal sealed class DisconnectOpenIdEndpoint(OpenIdHandler handler) : ApiEndpoint<OwnPassword, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/openid/disconnect",
        OpenTo.Verified,
        new ApiDoc(new Phrase("Маха входа през OpenID Connect.", "Removes the sign-in through OpenID Connect."))
    );

    protected override Task<Result<Done>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.DisconnectAsync(request.Password, cancellation);
}
