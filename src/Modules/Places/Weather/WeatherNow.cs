namespace Unpopular.Places.Weather;

/// <param name="Temperature">In degrees Celsius.</param>
/// <param name="Wind">In metres a second.</param>
internal sealed record WeatherNow(Sky Sky, double Temperature, double? Wind);
