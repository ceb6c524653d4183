namespace Unpopular.Places.Weather;

/// <summary>Puts the weather into words and icons for a page.</summary>
internal static class WeatherWords
{
    private const int LeastNotableRainChance = 20;

    public static string Label(this Sky sky) =>
        sky switch
        {
            Sky.Clear => T("Ясно", "Clear"),
            Sky.PartlyCloudy => T("Разкъсана облачност", "Partly cloudy"),
            Sky.Cloudy => T("Облачно", "Cloudy"),
            Sky.Fog => T("Мъгла", "Fog"),
            Sky.Drizzle => T("Ръмеж", "Drizzle"),
            Sky.Rain => T("Дъжд", "Rain"),
            Sky.Snow => T("Сняг", "Snow"),
            _ => T("Гръмотевици", "Thunderstorms"),
        };

    public static string Icon(this Sky sky) =>
        sky switch
        {
            Sky.Clear => "sun",
            Sky.PartlyCloudy => "cloud-sun",
            Sky.Cloudy => "cloud",
            Sky.Fog => "cloud-fog",
            Sky.Drizzle => "cloud-drizzle",
            Sky.Rain => "cloud-rain",
            Sky.Snow => "cloud-snow",
            _ => "cloud-lightning",
        };

    /// <summary>Gives a text such as "Cloudy, wind 3 m/s".</summary>
    public static string InWords(this WeatherNow now)
    {
        if (now.Wind is not { } wind)
            return now.Sky.Label();

        return now.Sky.Label() + T($", вятър {wind:0} м/с", $", wind {wind:0} m/s");
    }

    /// <summary>Gives a text such as "Cloudy, 14° / 10°, rain 30%".</summary>
    public static string InWords(this WeatherDay day)
    {
        var words = $"{day.Sky.Label()}, {Celsius(day.Highest)} / {Celsius(day.Lowest)}";
        if (day.NotableRainChance() is not { } chance)
            return words;

        return words + T($", валеж {chance}%", $", rain {chance}%");
    }

    /// <summary>Gives null when the chance is too small to mention.</summary>
    public static int? NotableRainChance(this WeatherDay day) =>
        day.RainChance >= LeastNotableRainChance ? day.RainChance : null;

    // A rounded double could print as "-0", and an int cannot.
    public static string Celsius(double degrees) => $"{(int)Math.Round(degrees)}°";
}
