using Marten;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.CheckWeather;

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

    /// <summary>While the provider is down, the weather has no days, but it still has its daylight.</summary>
    public async Task<Result<PlaceWeather>> HandleAsync(string? id, CancellationToken cancellation)
    {
        if (!settings.IsOn)
            return Refusal.NotFound(T("Прогнозата е изключена на този сайт.", "Weather is turned off on this site."));

        // Without a viewer, the true point of a fragile place never reaches the provider.
        var found = await session.FindPlaceAsync(id, viewer: null, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var weather = await WeatherAtAsync(found.Value.Details.Position);
        return new PlaceWeather(found.Value, weather);
    }

    private async Task<WeatherJson> WeatherAtAsync(Position position)
    {
        var today = site.DayOf(clock.GetUtcNow());
        var answers = await forecasts.AtAsync(position);
        var forecast = answers[0];

        // A forecast that was fetched before midnight begins with yesterday.
        var days = forecast?.Days.Where(day => day.Date >= today).ToList() ?? [];
        var daylight = Daylight.At(position, today, site.TimeZone);
        return new WeatherJson(forecast?.Now, days, daylight, forecasts.Source);
    }
}
