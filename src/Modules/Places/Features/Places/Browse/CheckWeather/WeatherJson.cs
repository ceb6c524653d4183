using Unpopular.Places.Weather;

namespace Unpopular.Places.Browse.CheckWeather;

/// <param name="Days">From today.</param>
/// <param name="Daylight">Today's.</param>
internal sealed record WeatherJson(
    WeatherNow? Now,
    IReadOnlyList<WeatherDay> Days,
    Daylight? Daylight,
    WeatherSource Source
);
