using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.SeeOverview;

internal sealed class OverviewEndpoint(OverviewHandler handler) : ApiEndpoint<OverviewJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава числата на сайта по периоди.", "Gives the site's figures by period.")
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/overview", OpenTo.Moderators, Doc);

    protected override async Task<Result<OverviewJson>> RunAsync(CancellationToken cancellation) =>
        await handler.HandleAsync(cancellation);
}
