using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.CheckWeather;

/// <param name="Days">From today.</param>
/// <param name="Daylight">Today's.</param>
internal sealed record WeatherJson(
    WeatherNow? Now,
    IReadOnlyList<WeatherDay> Days,
    Daylight? Daylight,
    WeatherSource Source
);

internal sealed class CheckWeatherHandler(
    IQuerySession session,
    WeatherSettings settings,
    Forecasts forecasts,
    SiteSettings site,
    TimeProvider clock
)
{
    public static string Unavailable =>
        T("В момента няма прогноза. Опитайте след малко.", "There is no forecast right now. Try again in a while.");

    public async Task<Result<(Place Place, WeatherJson Weather)>> HandleAsync(
        string? id,
        CancellationToken cancellation
    ) =>
        !settings.IsOn
            ? Refusal.NotFound(T("Прогнозата е изключена на този сайт.", "Weather is turned off on this site."))
            : await (await session.FindPlaceAsync(id, viewer: null, cancellation)).MapAsync(async place =>
            {
                var today = site.DayOf(clock.GetUtcNow());
                var forecast = (await forecasts.AtAsync(place.Details.Position))[0];
                return (
                    place,
                    new WeatherJson(
                        forecast?.Now,
                        [.. forecast?.Days.Where(day => day.Date >= today) ?? []],
                        Daylight.At(place.Details.Position, today, site.TimeZone),
                        forecasts.Source
                    )
                );
            });
}

internal sealed class CheckWeatherEndpoint(CheckWeatherHandler handler)
    : ApiEndpoint<WeatherJson>(
        new(
            Http.GET,
            "/places/{id}/weather",
            OpenTo.Anyone,
            new(
                new("Дава времето на мястото, изгрева и залеза.", "Gives the place's weather, sunrise and sunset."),
                PlaceParameters.Id
            )
        )
        {
            Refuses = [404, 503],
        }
    )
{
    protected override async Task<Result<WeatherJson>> RunAsync(CancellationToken cancellation)
    {
        var weather = (await handler.HandleAsync(Segment("id"), cancellation)).Map(found => found.Weather);
        return weather.Value is { Days: [] }
            ? new Refusal(StatusCodes.Status503ServiceUnavailable, CheckWeatherHandler.Unavailable, [])
            : weather;
    }
}
