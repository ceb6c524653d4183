using Unpopular.Places.Shared;
using Unpopular.Places.Weather;

namespace Unpopular.Places.Browse.PlanWeekend;

/// <summary>A place, with its forecast for the chosen day.</summary>
internal sealed record Outing(PlaceCard Place, WeatherDay? Forecast)
{
    private const int TooLikelyRainPerCent = 40;
    private const int TooHotCelsius = 35;
    private const int TooColdCelsius = -10;

    public bool HasGoodWeather
    {
        get
        {
            if (Forecast is null)
                return false;

            var isFair = Forecast.Sky is Sky.Clear or Sky.PartlyCloudy or Sky.Cloudy;
            var isDry = Forecast.RainChance is null or < TooLikelyRainPerCent;
            var isBearable = Forecast.Highest is > TooColdCelsius and < TooHotCelsius;
            return isFair && isDry && isBearable;
        }
    }

    public CardRemark? Remark => Forecast is null ? null : new CardRemark(Forecast.Sky.Icon(), Forecast.InWords());
}
