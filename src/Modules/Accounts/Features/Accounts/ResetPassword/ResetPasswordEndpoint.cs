using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ResetPasswordEndpoint(ResetPasswordHandler handler) : ApiEndpoint<PasswordReset, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/reset-password",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Сменя паролата с токена от писмото и прекратява всички сесии.",
                "Sets the password with the token from the mail, and ends every session."
            )
        )
    );

    protected override Task<Result<Done>> RunAsync(PasswordReset request, CancellationToken cancellation) =>
        handler.ResetAsync(request, cancellation);
}
