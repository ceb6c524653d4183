using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageData;

[CredentialAttempt]
internal sealed class AskForDeletionEndpoint(DeleteAccountHandler handler)
    : ApiEndpoint<DeletionRequest, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/account/deletion",
        OpenTo.SignedIn,
        new ApiDoc(new Phrase("Праща връзка, която изтрива профила.", "Mails a link that deletes the account."))
    )
    {
        Refuses = [409, 429],
    };

    protected override Task<Result<Done>> RunAsync(DeletionRequest request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}
