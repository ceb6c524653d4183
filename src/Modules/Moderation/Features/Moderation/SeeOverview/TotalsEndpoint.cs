using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Moderation.SeeOverview;

internal sealed class TotalsEndpoint(OverviewHandler handler) : ApiEndpoint<Dictionary<string, int>>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Брои членовете, местата, снимките и другото публично.",
            "Counts the members, places, photos and all else that is public."
        )
    )
    {
        Example = "/totals",
    };

    private static readonly ApiRoute Declared = new(Http.GET, "/totals", OpenTo.Anyone, Doc);

    protected override async Task<Result<Dictionary<string, int>>> RunAsync(CancellationToken cancellation)
    {
        var figures = await handler.CountAsync(cancellation);
        return figures.ToDictionary(figure => figure.Name, figure => figure.Total);
    }
}
