namespace Unpopular.Places.Weather;

/// <summary>The names give the values of the setting: <c>open-meteo</c>, <c>openweather</c> and <c>none</c>.</summary>
internal enum WeatherProvider
{
    OpenMeteo,
    Openweather,
    None,
}
