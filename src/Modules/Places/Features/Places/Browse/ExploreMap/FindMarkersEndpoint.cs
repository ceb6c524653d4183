using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ExploreMap;

internal sealed record MarkerList(IReadOnlyList<Marker> Items);

internal sealed class FindMarkersEndpoint(IQuerySession session, FilterReader filters)
    : ApiEndpoint<MarkerList>(new(Http.GET, "/map/markers", OpenTo.Anyone, Doc))
{
    private static readonly ApiDoc Doc = new(
        new(
            $"Групира местата в най-много {MapMarkers.MostMarkers} маркера за карта.",
            $"Clusters places into at most {MapMarkers.MostMarkers} markers for a map."
        ),
        [
            new(
                "view",
                new(
                    "Видимата част от картата: запад,юг,изток,север. По подразбиране целият свят.",
                    "The part of the map in view: west,south,east,north. The whole world by default."
                )
            ),
            new(
                "zoom",
                new(
                    $"Мащабът на картата, от 0 до {FindMarkers.LargestZoom}.",
                    $"The map's zoom level, from 0 to {FindMarkers.LargestZoom}."
                ),
                ApiValue.WholeNumber
            ),
            .. FilterParameters.All,
        ]
    )
    {
        Example = "/map/markers?view=22,41,29,44.5&zoom=7",
    };

    protected override Task<Result<MarkerList>> RunAsync(CancellationToken cancellation) =>
        FindMarkersHandler.HandleAsync(Parameters, filters, session, cancellation);
}
