using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.SeeOverview;

internal sealed class ListFailuresEndpoint(FailuresHandler handler) : ApiEndpoint<FailureList>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Изброява неуспешните съобщения и писма.", "Lists the failed messages and mail.")
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/messages", OpenTo.Admins, Doc);

    protected override async Task<Result<FailureList>> RunAsync(CancellationToken cancellation) =>
        await handler.ListAsync(cancellation);
}
