using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ExploreMap;

internal sealed class FitMapEndpoint(FitMapHandler handler)
    : ApiEndpoint<MapFit>(new(Http.GET, "/map/bounds", OpenTo.Anyone, Doc))
{
    private static readonly ApiDoc Doc = new(
        new(
            "Дава правоъгълника около намерените места; при near без радиус – около най-близките.",
            "Gives the box around the matching places; with near and no radius, around the nearest few."
        ),
        FilterParameters.All
    )
    {
        Example = "/map/bounds?province=burgas",
    };

    protected override Task<Result<MapFit>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
