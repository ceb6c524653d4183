namespace Unpopular.Places.Weather;

/// <summary>Worked out here by the sunrise equation, to a minute or two, so that it needs no provider.</summary>
internal sealed record Daylight(DateTimeOffset Sunrise, DateTimeOffset Sunset)
{
    private static readonly DateTimeOffset Epoch = new(2000, 1, 1, 12, 0, 0, TimeSpan.Zero);

    /// <summary>Null where the sun does not rise or does not set that day.</summary>
    public static Daylight? At(Position position, DateOnly date, TimeZoneInfo zone)
    {
        var days = date.DayNumber - DateOnly.FromDateTime(Epoch.Date).DayNumber - (position.Longitude / 360);
        var anomaly = 357.5291 + (0.98560028 * days);
        var longitude = anomaly + (1.9148 * Sin(anomaly)) + (0.02 * Sin(2 * anomaly)) + 282.9372 + (0.000047 * days);
        var noon = days + (0.0053 * Sin(anomaly)) - (0.0069 * Sin(2 * longitude));
        var declination = double.RadiansToDegrees(Math.Asin(Sin(longitude) * Sin(23.4397)));
        // The disc's upper edge, lifted by the air, shows when its centre is 0.833° down.
        var halfDay =
            Math.Acos(
                (Sin(-0.833) - (Sin(position.Latitude) * Sin(declination)))
                    / (Sin(90 - position.Latitude) * Sin(90 - declination))
            ) / Math.Tau;
        return double.IsNaN(halfDay) ? null : new(Moment(noon - halfDay), Moment(noon + halfDay));

        DateTimeOffset Moment(double sinceEpoch) =>
            TimeZoneInfo.ConvertTime(Epoch.AddMinutes(Math.Round(sinceEpoch * 24 * 60)), zone);
    }

    private static double Sin(double degrees) => Math.Sin(double.DegreesToRadians(degrees));
}
