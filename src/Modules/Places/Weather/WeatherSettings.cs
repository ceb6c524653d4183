using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

internal enum WeatherProvider
{
    OpenMeteo,
    Openweather,
    None,
}

internal sealed record WeatherSettings(WeatherProvider Provider, string? Key, Uri? Url)
{
    private const string Section = "Unpopular:Weather";

    public bool IsOn => Provider != WeatherProvider.None;

    public static WeatherSettings Read(IConfiguration configuration)
    {
        var key = configuration.Setting($"{Section}:Key");
        var provider = configuration.Setting(
            $"{Section}:Provider",
            WireName.Parse<WeatherProvider>,
            "open-meteo, openweather or none"
        ) ?? (key is null ? WeatherProvider.OpenMeteo : WeatherProvider.Openweather);
        return provider == WeatherProvider.Openweather && key is null
            ? throw OperatorException.BadSetting($"{Section}:Key", "must be given for OpenWeather.")
            : new(provider, key, configuration.Url($"{Section}:Url"));
    }
}
