namespace Unpopular.Places.Weather;

/// <summary>The sunrise equation gives these times to a minute or two, so they need no provider.</summary>
internal sealed record Daylight(DateTimeOffset Sunrise, DateTimeOffset Sunset)
{
    // The equation counts time in days since this moment, and all its angles are in degrees.
    private static readonly DateTimeOffset Epoch = new(2000, 1, 1, 12, 0, 0, TimeSpan.Zero);

    private const double FullTurn = 360;
    private const double RightAngle = 90;
    private const double AxialTilt = 23.4397;

    // The sun's upper edge, lifted by the air, shows when its centre is this far under the horizon.
    private const double AltitudeAtSunrise = -0.833;

    /// <summary>Gives null where the sun does not rise or does not set that day.</summary>
    public static Daylight? At(Position position, DateOnly date, TimeZoneInfo zone)
    {
        var daysSinceEpoch = date.DayNumber - DateOnly.FromDateTime(Epoch.Date).DayNumber;
        var meanNoon = daysSinceEpoch - (position.Longitude / FullTurn);
        var anomaly = MeanAnomaly(meanNoon);
        var sunLongitude = EclipticLongitude(anomaly, meanNoon);

        var halfDay = HalfOfDaylight(position.Latitude, sunLongitude);
        if (double.IsNaN(halfDay))
            return null;

        var noon = meanNoon + EquationOfTime(anomaly, sunLongitude);
        return new Daylight(MomentAt(noon - halfDay, zone), MomentAt(noon + halfDay, zone));
    }

    /// <summary>Tells how far the Earth would be past its perihelion if it moved at an even pace.</summary>
    private static double MeanAnomaly(double days)
    {
        const double AtEpoch = 357.5291;
        const double PerDay = 0.98560028;
        return AtEpoch + (PerDay * days);
    }

    /// <summary>Tells where the sun stands on its yearly path, counted from the spring equinox.</summary>
    private static double EclipticLongitude(double anomaly, double days)
    {
        const double PerigeeAtEpoch = 282.9372;
        const double PerigeeDriftPerDay = 0.000047;

        // This series, the equation of the centre, corrects for the orbit being an ellipse.
        var centre = (1.9148 * Sin(anomaly)) + (0.02 * Sin(2 * anomaly));
        return anomaly + centre + PerigeeAtEpoch + (PerigeeDriftPerDay * days);
    }

    /// <summary>Gives how much later than the mean noon the sun is highest, in days.</summary>
    private static double EquationOfTime(double anomaly, double sunLongitude)
    {
        var fromEllipse = 0.0053 * Sin(anomaly);
        var fromTilt = 0.0069 * Sin(2 * sunLongitude);
        return fromEllipse - fromTilt;
    }

    /// <summary>Gives the time from sunrise to noon in days, or NaN in a polar day or night.</summary>
    private static double HalfOfDaylight(double latitude, double sunLongitude)
    {
        var declination = double.RadiansToDegrees(Math.Asin(Sin(sunLongitude) * Sin(AxialTilt)));
        var cosineOfHourAngle =
            (Sin(AltitudeAtSunrise) - (Sin(latitude) * Sin(declination))) / (Cos(latitude) * Cos(declination));
        return Math.Acos(cosineOfHourAngle) / Math.Tau;
    }

    private static DateTimeOffset MomentAt(double days, TimeZoneInfo zone)
    {
        var minutes = Math.Round(days * TimeSpan.MinutesPerDay);
        return TimeZoneInfo.ConvertTime(Epoch.AddMinutes(minutes), zone);
    }

    private static double Sin(double degrees) => Math.Sin(double.DegreesToRadians(degrees));

    private static double Cos(double degrees) => Sin(RightAngle - degrees);
}
