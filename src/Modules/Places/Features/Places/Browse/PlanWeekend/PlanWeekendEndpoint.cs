using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.PlanWeekend;

internal sealed record OutingJson(PlaceJson Place, WeatherDay? Forecast);

/// <param name="Source">To be credited beside the forecasts.</param>
internal sealed record WeekendJson(
    DateOnly Day,
    Outlook Outlook,
    IReadOnlyList<OutingJson> Items,
    WeatherSource? Source
);

internal sealed class PlanWeekendEndpoint(PlanWeekendHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<WeekendJson>(new(Http.GET, "/places/weekend", OpenTo.Anyone, Doc))
{
    private static readonly ApiParameter DayParameter = new(
        "day",
        new(
            "Една от следващите 7 дати, като 2030-05-25. По подразбиране най-близката събота или неделя.",
            "One of the next 7 dates, such as 2030-05-25. By default the nearest Saturday or Sunday."
        )
    );

    private static readonly ApiParameter LimitParameter = new(
        "limit",
        new("24 по подразбиране, най-много 100.", "24 by default, at most 100."),
        ApiValue.WholeNumber
    );

    private static readonly ApiDoc Doc = new(
        new(
            "Дава места с хубаво време в един ден, до radiusKm (50) от near.",
            "Gives places with good weather on a day, within radiusKm (50) of near."
        ),
        [DayParameter, LimitParameter, .. FilterParameters.All.Select(RequiredIfNear)]
    );

    protected override async Task<Result<WeekendJson>> RunAsync(CancellationToken cancellation)
    {
        var planned = await handler.HandleAsync(Parameters, cancellation);
        if (planned.IsRefused)
            return planned.Refusal;

        var weekend = planned.Value;
        var forecasts = weekend.Outings.ToDictionary(outing => outing.Place.Id, outing => outing.Forecast);
        var ids = weekend.Outings.Select(outing => outing.Place.Id);
        var places = await json.ListAsync(ids, weekend.Origin, cancellation);
        var outings = places.ConvertAll(place => new OutingJson(place, forecasts[place.Id]));
        return new WeekendJson(weekend.Day, weekend.Outlook, outings, weekend.Source);
    }

    private static ApiParameter RequiredIfNear(ApiParameter parameter)
    {
        if (parameter.Name != "near")
            return parameter;

        return parameter with
        {
            IsRequired = true,
        };
    }
}
