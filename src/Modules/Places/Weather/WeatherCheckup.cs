using Unpopular.SharedKernel;

namespace Unpopular.Places.Weather;

internal sealed class WeatherCheckup(WeatherSettings settings, IWeatherProvider provider) : ICheckup
{
    public string Name => "Weather";

    public string Advice =>
        "Check Unpopular__Weather__Key and that this machine can reach the provider, or set Unpopular__Weather__Provider=none.";

    public async Task<string> RunAsync(CancellationToken cancellation) =>
        !settings.IsOn ? "Turned off."
        : await provider.FetchAsync([new(42.7, 23.3)], cancellation) is [not null]
            ? $"{provider.Source.Name} gave a forecast."
        : throw new IOException($"The answer of {provider.Source.Name} held no forecast.");
}
