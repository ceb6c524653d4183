using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ResetPassword;

[CredentialAttempt]
internal sealed class ForgotPasswordEndpoint(ResetPasswordHandler handler)
    : ApiEndpoint<ForgottenPassword, Done>(
        new(
            Http.POST,
            "/auth/forgot-password",
            OpenTo.Anyone,
            new(
                new(
                    "Праща връзка за нова парола, ако има такъв профил.",
                    "Mails a link for a new password, if there is such an account."
                )
            )
        )
    )
{
    protected override Task<Result<Done>> RunAsync(ForgottenPassword request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}

internal sealed class ResetPasswordEndpoint(ResetPasswordHandler handler)
    : ApiEndpoint<PasswordReset, Done>(
        new(
            Http.POST,
            "/auth/reset-password",
            OpenTo.Anyone,
            new(
                new(
                    "Сменя паролата с токена от писмото и прекратява всички сесии.",
                    "Sets the password with the token from the mail, and ends every session."
                )
            )
        )
    )
{
    protected override Task<Result<Done>> RunAsync(PasswordReset request, CancellationToken cancellation) =>
        handler.ResetAsync(request, cancellation);
}
