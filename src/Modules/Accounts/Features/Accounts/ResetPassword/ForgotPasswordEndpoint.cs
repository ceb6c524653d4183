using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ResetPassword;

[CredentialAttempt]
internal sealed class ForgotPasswordEndpoint(ResetPasswordHandler handler)
    : ApiEndpoint<ForgottenPassword, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/forgot-password",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Праща връзка за нова парола, ако има такъв профил.",
                "Mails a link for a new password, if there is such an account."
            )
        )
    );

    protected override Task<Result<Done>> RunAsync(ForgottenPassword request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}
