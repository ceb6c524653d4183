namespace Unpopular.Places.Weather;

/// <param name="RainChance">In per cent.</param>
internal sealed record WeatherDay(DateOnly Date, Sky Sky, double Lowest, double Highest, int? RainChance);
