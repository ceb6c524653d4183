using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.CheckWeather;

internal sealed class CheckWeatherEndpoint(CheckWeatherHandler handler)
    : ApiEndpoint<WeatherJson>(new(Http.GET, "/places/{id}/weather", OpenTo.Anyone, Doc) { Refuses = [404, 503] })
{
    private static readonly ApiDoc Doc = new(
        new("Дава времето на мястото, изгрева и залеза.", "Gives the place's weather, sunrise and sunset."),
        PlaceParameters.Id
    );

    protected override async Task<Result<WeatherJson>> RunAsync(CancellationToken cancellation)
    {
        var found = await handler.HandleAsync(Segment("id"), cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var weather = found.Value.Weather;
        if (weather.Days.Count == 0)
            return new Refusal(StatusCodes.Status503ServiceUnavailable, CheckWeatherHandler.Unavailable, []);

        return weather;
    }
}
