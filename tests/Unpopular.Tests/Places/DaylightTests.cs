using System.Globalization;
using Unpopular.Places.Weather;

namespace Unpopular.Tests.Places;

public sealed class DaylightTests
{
    private static readonly TimeZoneInfo Zone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Sofia");

    // Sofia has about 15 h 19 min of daylight at midsummer, and 9 h 3 min at midwinter.
    [Theory]
    [InlineData(6, "05:49", "21:08")]
    [InlineData(12, "07:53", "16:56")]
    public void Daylight_is_given_in_local_time(int month, string sunrise, string sunset)
    {
        var day = Daylight.At(new(42.6977, 23.3219), new(2026, month, 21), Zone);

        Assert.Equal(MinutesOf(sunrise), day.Sunrise.TimeOfDay.TotalMinutes, tolerance: 2);
        Assert.Equal(MinutesOf(sunset), day.Sunset.TimeOfDay.TotalMinutes, tolerance: 2);
    }

    [Theory]
    [InlineData(6)]
    [InlineData(12)]
    public void A_polar_day_or_night_has_no_sunrise(int month) =>
        Assert.Null(Daylight.At(new(80, 23), new(2026, month, 21), Zone));

    private static double MinutesOf(string time) => TimeSpan.Parse(time, CultureInfo.InvariantCulture).TotalMinutes;
}
