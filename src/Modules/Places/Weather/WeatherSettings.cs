using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

/// <param name="Url">When it is set, it replaces the provider's own address.</param>
internal sealed record WeatherSettings(WeatherProvider Provider, string? Key, Uri? Url)
{
    private const string Section = "Unpopular:Weather";

    public bool IsOn => Provider != WeatherProvider.None;

    public static WeatherSettings Read(IConfiguration configuration)
    {
        var key = configuration.Setting($"{Section}:Key");
        var chosen = configuration.Setting(
            $"{Section}:Provider",
            WireName.Parse<WeatherProvider>,
            "open-meteo, openweather or none"
        );

        // Only OpenWeather takes a key, so giving one is enough to choose it.
        var implied = key is null ? WeatherProvider.OpenMeteo : WeatherProvider.Openweather;
        var provider = chosen ?? implied;
        if (provider == WeatherProvider.Openweather && key is null)
            throw OperatorException.BadSetting($"{Section}:Key", "must be given for OpenWeather.");

        return new WeatherSettings(provider, key, configuration.Url($"{Section}:Url"));
    }
}
