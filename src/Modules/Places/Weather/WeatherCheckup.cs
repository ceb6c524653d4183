using Unpopular.SharedKernel;

namespace Unpopular.Places.Weather;

internal sealed class WeatherCheckup(WeatherSettings settings, IWeatherProvider provider) : ICheckup
{
    private static readonly Position Sofia = new(42.7, 23.3);

    public string Name => "Weather";

    public string Advice =>
        "Check Unpopular__Weather__Key and that this machine can reach the provider, "
        + "or set Unpopular__Weather__Provider=none.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        if (!settings.IsOn)
            return "Turned off.";

        var forecasts = await provider.FetchAsync([Sofia], cancellation);
        if (forecasts is not [not null])
            throw new IOException($"The answer of {provider.Source.Name} held no forecast.");

        return $"{provider.Source.Name} gave a forecast.";
    }
}
