using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ManageData;

internal sealed class ConfirmDeletionEndpoint(DeleteAccountHandler handler) : ApiEndpoint<LinkToken, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/confirm-deletion",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase("Изтрива профила с токена от писмото.", "Deletes the account with the token from the mail.")
        )
    );

    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.ConfirmAsync(request.Token, cancellation);
}
