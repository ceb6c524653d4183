namespace Unpopular.Places.Geography;

/// <summary>The projection of web maps, scaled so that a unit is one degree of longitude on both axes.</summary>
internal static class Mercator
{
    private const double HighestLatitude = 85.06;
    private const double TilePixels = 256;

    public static double Y(double latitude) =>
        double.RadiansToDegrees(
            Math.Asinh(Math.Tan(double.DegreesToRadians(Math.Clamp(latitude, -HighestLatitude, HighestLatitude))))
        );

    public static double Latitude(double y) =>
        double.RadiansToDegrees(Math.Atan(Math.Sinh(double.DegreesToRadians(y))));

    public static double DegreesPerPixel(int zoom) => 360 / TilePixels / Math.Pow(2, zoom);
}
