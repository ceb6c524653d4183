using System.Globalization;

namespace Unpopular.Places.Geography;

/// <summary>A point on the Earth, in WGS 84 degrees.</summary>
public readonly record struct Position(double Latitude, double Longitude)
{
    internal const double EarthRadiusKm = 6371.0088;
    internal const double KmPerDegree = EarthRadiusKm * Math.PI / 180;

    internal bool IsValid => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 180;

    /// <summary>Reads <c>lat,lon</c> as programs write it. For what people paste, see LocationParser.</summary>
    internal static Position? Parse(string text) =>
        Degrees.ParseList(text) is [var latitude, var longitude]
        && new Position(latitude, longitude) is { IsValid: true } position
            ? position
            : null;

    /// <summary>The straight line through a sphere of radius 1 between two points that lie so far apart on the Earth.</summary>
    internal static double Chord(double distanceKm) => 2 * Math.Sin(Math.Min(distanceKm / EarthRadiusKm, Math.PI) / 2);

    /// <summary>The point on a sphere of radius 1. Straight distances there sort exactly as distances on the Earth.</summary>
    internal double[] OnUnitSphere()
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(Latitude));
        var (sinLongitude, cosLongitude) = Math.SinCos(double.DegreesToRadians(Longitude));
        return [cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude];
    }

    internal double DistanceKm(Position other)
    {
        var chord = Math.Sqrt(OnUnitSphere().Zip(other.OnUnitSphere(), (a, b) => (a - b) * (a - b)).Sum());
        return 2 * EarthRadiusKm * Math.Asin(Math.Min(1, chord / 2));
    }

    /// <summary>For people: five decimals, about a metre, with a point in either language so that map apps accept it.</summary>
    internal string ToDisplay() => string.Create(CultureInfo.InvariantCulture, $"{Latitude:F5}, {Longitude:F5}");

    /// <summary>For a form, which must give back the very same position when it is left alone.</summary>
    internal string ToExact() => $"{Degrees.Exact(Latitude)}, {Degrees.Exact(Longitude)}";

    /// <summary>For links: <c>lat,lon</c>.</summary>
    public override string ToString() => $"{Degrees.Format(Latitude)},{Degrees.Format(Longitude)}";
}
