using FastEndpoints;
using Unpopular.Places.BrowseFeed;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.StoreFeatures;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.FindAlongWay;

/// <param name="AlongKm">From the start to where the way passes nearest.</param>
/// <param name="AsideKm">From the line.</param>
internal sealed record StopJson(PlaceJson Place, double AlongKm, double AsideKm);

/// <param name="Items">In the order of passing. Of more than 200, the nearest to the line.</param>
internal sealed record JourneyJson(IReadOnlyList<StopJson> Items, int Total, double LengthKm);

[OnlyReads]
[TakesMegabytes(FindAlongWayHandler.MostMegabytes)]
internal sealed class AlongWayEndpoint(FindAlongWayHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<JourneyJson>(
        new(
            Http.POST,
            "/places/along",
            OpenTo.Anyone,
            new(
                new(
                    "Дава местата край линия в GeoJSON, GPX или KML, по реда на минаване. Нищо не се пази.",
                    "Gives the places along a line in GeoJSON, GPX or KML, in the order of passing. Nothing is kept."
                ),
                [
                    new(
                        "widthKm",
                        new(
                            "До колко от линията, на всяка страна: 2 по подразбиране, най-много 25.",
                            "How far from the line, to either side: 2 by default, at most 25."
                        ),
                        ApiValue.Number
                    ),
                    .. FilterParameters.All,
                ]
            )
        )
        {
            RawBody = typeof(GeoJsonObject),
        }
    )
{
    protected override async Task<Result<JourneyJson>> RunAsync(CancellationToken cancellation)
    {
        // Readers go over a file more than once.
        await using var file = PrivateFiles.Temporary();
        await HttpContext.Request.Body.CopyToAsync(file, cancellation);
        return await (await handler.HandleAsync(file, "body", Parameters, cancellation)).MapAsync(
            async journey => new JourneyJson(
                [
                    .. (
                        await json.OfAsync(
                            [.. journey.Stops.Select(stop => new ListedPlace(stop.Place, null))],
                            cancellation
                        )
                    ).Zip(journey.Stops, (place, stop) =>
                        new StopJson(place, Math.Round(stop.Passing.AlongKm, 3), Math.Round(stop.Passing.AsideKm, 3))
                    ),
                ],
                journey.Total,
                Math.Round(journey.Corridor.LengthKm, 3)
            )
        );
    }
}
