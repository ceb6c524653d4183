using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ChangePassword;

[CredentialAttempt]
internal sealed class ChangePasswordEndpoint(ChangePasswordHandler handler)
    : ApiEndpoint<PasswordChange, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/account/password",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase(
                "Сменя паролата и прекратява другите сесии.",
                "Changes the password and ends the other sessions."
            )
        )
    );

    protected override Task<Result<Done>> RunAsync(PasswordChange request, CancellationToken cancellation) =>
        handler.HandleAsync(request, cancellation);
}
