using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ChangeEmail;

internal sealed class ConfirmEmailEndpoint(ChangeEmailHandler handler) : ApiEndpoint<LinkToken, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/confirm-email",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase(
                "Потвърждава новия адрес с токена от писмото.",
                "Confirms the new address with the token from the mail."
            )
        )
    )
    {
        Refuses = [409],
    };

    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.ConfirmAsync(request.Token, cancellation);
}
