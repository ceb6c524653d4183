using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class VerifyEmailEndpoint(VerifyEmailHandler handler) : ApiEndpoint<LinkToken, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/auth/verify",
        OpenTo.Anyone,
        new ApiDoc(
            new Phrase("Потвърждава адреса с токена от писмото.", "Verifies the address with the token from the mail.")
        )
    );

    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.VerifyAsync(request.Token, cancellation);
}
