using System.Globalization;

namespace Unpopular.Places.Geography;

/// <summary>A point on the Earth, in WGS 84 degrees.</summary>
public readonly record struct Position(double Latitude, double Longitude)
{
    internal const double EarthRadiusKm = 6371.0088;
    internal const double KmPerDegree = EarthRadiusKm * Math.PI / 180;

    internal bool IsValid => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 180;

    /// <summary>
    /// Reads <c>lat,lon</c> as programs write it. What people paste is read by <see cref="LocationParser"/>.
    /// </summary>
    internal static Position? Parse(string text)
    {
        if (Degrees.ParseList(text) is not [var latitude, var longitude])
            return null;

        var position = new Position(latitude, longitude);
        return position.IsValid ? position : null;
    }

    /// <summary>Turns a distance on the Earth into the straight line through a sphere of radius 1.</summary>
    internal static double Chord(double distanceKm)
    {
        // No two points are more than half a turn apart.
        var angle = Math.Min(distanceKm / EarthRadiusKm, Math.PI);
        return 2 * Math.Sin(angle / 2);
    }

    /// <summary>
    /// Gives the point on a sphere of radius 1. Straight distances there sort exactly as distances on the Earth do.
    /// </summary>
    internal double[] OnUnitSphere()
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(Latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(Longitude));
        return [cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude];
    }

    internal double DistanceKm(Position other)
    {
        var here = OnUnitSphere();
        var there = other.OnUnitSphere();
        var x = here[0] - there[0];
        var y = here[1] - there[1];
        var z = here[2] - there[2];
        var chord = Math.Sqrt((x * x) + (y * y) + (z * z));

        // Rounding can take half the chord just over 1, where there is no arcsine.
        var halfAngle = Math.Asin(Math.Min(1, chord / 2));
        return 2 * EarthRadiusKm * halfAngle;
    }

    /// <summary>
    /// Writes it for people, with five decimals, which is about a metre. Both languages get a decimal point, so that
    /// map apps accept it.
    /// </summary>
    internal string ToDisplay() => string.Create(CultureInfo.InvariantCulture, $"{Latitude:F5}, {Longitude:F5}");

    /// <summary>Writes it for a form, which must give back the very same position when it is left alone.</summary>
    internal string ToExact() => $"{Degrees.Exact(Latitude)}, {Degrees.Exact(Longitude)}";

    /// <summary>Writes it for links, as <c>lat,lon</c>.</summary>
    public override string ToString() => $"{Degrees.Format(Latitude)},{Degrees.Format(Longitude)}";
}
