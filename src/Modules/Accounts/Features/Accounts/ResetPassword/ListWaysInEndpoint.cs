using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ListWaysInEndpoint(DescribeRecoveryHandler handler) : ApiEndpoint<LinkToken, Recovery>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изброява ключовете и доставчика на профила по токена за нова парола или за връщане.",
            "Lists the account's passkeys and provider, by the token of a reset or a take-back."
        )
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/auth/ways-in", OpenTo.Anyone, Doc);

    protected override Task<Result<Recovery>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.HandleAsync(request.Token, cancellation);
}
