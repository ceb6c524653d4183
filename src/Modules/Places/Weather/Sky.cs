namespace Unpopular.Places.Weather;

// The values run from the best weather to the worst, and sorting relies on that.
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
