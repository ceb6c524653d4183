using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ExploreMap;

internal sealed class FindMarkersEndpoint(FindMarkersHandler handler)
    : ApiEndpoint<MarkerList>(new(Http.GET, "/map/markers", OpenTo.Anyone, Doc))
{
    private static readonly ApiParameter ViewParameter = new(
        "view",
        new(
            "Видимата част от картата: запад,юг,изток,север. По подразбиране целият свят.",
            "The part of the map in view: west,south,east,north. The whole world by default."
        )
    );

    private static readonly ApiParameter ZoomParameter = new(
        "zoom",
        new(
            $"Мащабът на картата, от 0 до {FindMarkers.LargestZoom}.",
            $"The map's zoom level, from 0 to {FindMarkers.LargestZoom}."
        ),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(
        new(
            $"Групира местата в най-много {MapMarkers.MostMarkers} маркера за карта.",
            $"Clusters places into at most {MapMarkers.MostMarkers} markers for a map."
        ),
        [ViewParameter, ZoomParameter, .. FilterParameters.All]
    )
    {
        Example = "/map/markers?view=22,41,29,44.5&zoom=7",
    };

    protected override Task<Result<MarkerList>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Parameters, cancellation);
}
