namespace Unpopular.Places.Weather;

internal interface IWeatherProvider
{
    WeatherSource Source { get; }

    /// <summary>These lie a little under what its free plan allows. The longest period comes last.</summary>
    IReadOnlyList<CallLimit> Limits { get; }

    /// <summary>Gives one forecast for each position, in their order.</summary>
    Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation);
}
