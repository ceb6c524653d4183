using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.SeeOverview;

internal sealed class RetryFailuresEndpoint(FailuresHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(new Phrase("Опитва всички отново.", "Tries them all again."));

    private static readonly ApiRoute Declared = new(Http.POST, "/admin/messages/retry", OpenTo.Admins, Doc);

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) => handler.RetryAsync(cancellation);
}
