namespace Unpopular.Places.Browse.CheckWeather;

internal sealed record PlaceWeather(Place Place, WeatherJson Weather);
