namespace Unpopular.Places.Weather;

internal enum Sky
{
    Clear,
    PartlyCloudy,
    Cloudy,
    Fog,
    Drizzle,
    Rain,
    Snow,
    Thunder,
}

/// <param name="Temperature">In degrees Celsius.</param>
/// <param name="Wind">In metres a second.</param>
internal sealed record WeatherNow(Sky Sky, double Temperature, double? Wind);

/// <param name="RainChance">In per cent.</param>
internal sealed record WeatherDay(DateOnly Date, Sky Sky, double Lowest, double Highest, int? RainChance);

internal sealed record Forecast(WeatherNow? Now, IReadOnlyList<WeatherDay> Days);

/// <summary>The credit that a provider's terms ask for beside its data.</summary>
internal sealed record WeatherSource(string Name, string Url);

internal interface IWeatherProvider
{
    WeatherSource Source { get; }

    /// <summary>What its free plan allows, with a margin.</summary>
    IReadOnlyList<(int Calls, TimeSpan Per)> Limits { get; }

    /// <summary>One for each position, in their order.</summary>
    Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation);
}

internal static class SkyWords
{
    public static (string Label, string Icon) Words(this Sky sky) =>
        sky switch
        {
            Sky.Clear => (T("Ясно", "Clear"), "sun"),
            Sky.PartlyCloudy => (T("Разкъсана облачност", "Partly cloudy"), "cloud-sun"),
            Sky.Cloudy => (T("Облачно", "Cloudy"), "cloud"),
            Sky.Fog => (T("Мъгла", "Fog"), "cloud-fog"),
            Sky.Drizzle => (T("Ръмеж", "Drizzle"), "cloud-drizzle"),
            Sky.Rain => (T("Дъжд", "Rain"), "cloud-rain"),
            Sky.Snow => (T("Сняг", "Snow"), "cloud-snow"),
            _ => (T("Гръмотевици", "Thunderstorms"), "cloud-lightning"),
        };

    public static string InWords(this WeatherDay day) =>
        $"{day.Sky.Words().Label}, {Celsius(day.Highest)} / {Celsius(day.Lowest)}"
        + (day.RainChance is >= 20 and var chance ? T($", валеж {chance}%", $", rain {chance}%") : "");

    // Through a whole number, which has no "-0".
    public static string Celsius(double degrees) => $"{(int)Math.Round(degrees)}°";
}
