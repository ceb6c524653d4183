using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ChangeEmail;

[CredentialAttempt]
internal sealed class ChangeEmailEndpoint(ChangeEmailHandler handler) : ApiEndpoint<EmailChange, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.PUT,
        "/account/email",
        OpenTo.SignedIn,
        new ApiDoc(
            new Phrase(
                "Праща връзка на нов адрес, който важи след потвърждение.",
                "Mails a link to a new address, which counts once confirmed."
            )
        )
    )
    {
        Refuses = [409, 429],
    };

    protected override Task<Result<Done>> RunAsync(EmailChange request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}
