namespace Unpopular.Places.Weather;

internal sealed record Forecast(WeatherNow? Now, IReadOnlyList<WeatherDay> Days)
{
    public WeatherDay? On(DateOnly date) => Days.FirstOrDefault(day => day.Date == date);
}
