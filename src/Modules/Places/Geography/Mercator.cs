namespace Unpopular.Places.Geography;

/// <summary>The projection of web maps, scaled so that a unit is one degree of longitude on both axes.</summary>
internal static class Mercator
{
    // The poles lie at infinity, so web maps end at the latitude that makes the world a square.
    private const double HighestLatitude = 85.06;

    private const double TilePixels = 256;

    public static double Y(double latitude)
    {
        var onTheMap = Math.Clamp(latitude, -HighestLatitude, HighestLatitude);
        var radians = double.DegreesToRadians(onTheMap);
        return double.RadiansToDegrees(Math.Asinh(Math.Tan(radians)));
    }

    /// <summary>It is the inverse of <see cref="Y"/>.</summary>
    public static double Latitude(double y)
    {
        var radians = double.DegreesToRadians(y);
        return double.RadiansToDegrees(Math.Atan(Math.Sinh(radians)));
    }

    public static double DegreesPerPixel(int zoom)
    {
        var tilesAcross = Math.Pow(2, zoom);
        return Degrees.FullCircle / TilePixels / tilesAcross;
    }
}
