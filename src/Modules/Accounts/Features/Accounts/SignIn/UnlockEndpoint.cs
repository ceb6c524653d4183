using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.SignIn;

internal sealed class UnlockEndpoint(UnlockHandler handler) : ApiEndpoint<LinkToken, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/unlock",
        OpenTo.Anyone,
        new ApiDoc(new Phrase("Отключва входа с токена от писмото.", "Unlocks sign-in with the token from the mail."))
    );

    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.HandleAsync(request.Token, cancellation);
}
