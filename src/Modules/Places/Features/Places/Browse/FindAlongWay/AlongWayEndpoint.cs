using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Browse.FindAlongWay;

/// <param name="AlongKm">From the start to where the way passes nearest.</param>
/// <param name="AsideKm">From the line.</param>
internal sealed record StopJson(PlaceJson Place, double AlongKm, double AsideKm);

/// <param name="Items">In the order of passing. Of more than 200, the nearest to the line.</param>
internal sealed record JourneyJson(IReadOnlyList<StopJson> Items, int Total, double LengthKm);

[OnlyReads]
[TakesMegabytes(WayReader.MostMegabytes)]
internal sealed class AlongWayEndpoint(FindAlongWayHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<JourneyJson>(new(Http.POST, "/places/along", OpenTo.Anyone, Doc) { RawBody = typeof(GeoJsonObject) })
{
    private static readonly ApiParameter WidthParameter = new(
        "widthKm",
        new(
            "До колко от линията, на всяка страна: 2 по подразбиране, най-много 25.",
            "How far from the line, to either side: 2 by default, at most 25."
        ),
        ApiValue.Number
    );

    private static readonly ApiDoc Doc = new(
        new(
            "Дава местата край линия в GeoJSON, GPX или KML, по реда на минаване. Нищо не се пази.",
            "Gives the places along a line in GeoJSON, GPX or KML, in the order of passing. Nothing is kept."
        ),
        [
            WidthParameter,
            new(
                "from",
                new(
                    "Вместо линия: селище или координати, заедно с to.",
                    "In place of a line: a settlement or coordinates, together with to."
                )
            ),
            new(
                "to",
                new(
                    "Краят на правата от from. Ивицата тогава е 10 км.",
                    "The end of the straight line from from. The width is then 10 by default."
                )
            ),
            .. FilterParameters.All,
        ]
    );

    protected override async Task<Result<JourneyJson>> RunAsync(CancellationToken cancellation)
    {
        var found = await FindJourneyAsync(cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var journey = found.Value;
        var passings = journey.Stops.ToDictionary(stop => stop.Place.Id, stop => stop.Passing);
        var places = await json.ListAsync(journey.Stops.Select(stop => stop.Place.Id), origin: null, cancellation);
        var stops = places.ConvertAll(place => StopAt(place, passings[place.Id]));
        return new JourneyJson(stops, journey.Total, RoundToMetres(journey.Corridor.LengthKm));
    }

    private async Task<Result<Journey>> FindJourneyAsync(CancellationToken cancellation)
    {
        if (Parameters.Has("from") || Parameters.Has("to"))
            return await handler.BetweenAsync(Parameters, cancellation);

        // The readers go over a file more than once, which a request's body does not allow.
        await using var file = PrivateFiles.Temporary();
        await HttpContext.Request.Body.CopyToAsync(file, cancellation);
        return await handler.HandleAsync(file, "body", Parameters, cancellation);
    }

    private static StopJson StopAt(PlaceJson place, Passing passing) =>
        new(place, RoundToMetres(passing.AlongKm), RoundToMetres(passing.AsideKm));

    private static double RoundToMetres(double km) => Math.Round(km, digits: 3);
}
