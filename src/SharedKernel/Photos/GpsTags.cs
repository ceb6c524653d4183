using ImageMagick;

namespace Unpopular.SharedKernel.Photos;

internal static class GpsTags
{
    private const int GreatestLatitude = 90;
    private const int GreatestLongitude = 180;

    // A degree has this many minutes, and a minute this many seconds.
    private const int PartsPerUnit = 60;

    /// <summary>Gives where a photo was taken, or null when its tags do not say.</summary>
    public static (double Latitude, double Longitude)? Read(IExifProfile? exif)
    {
        if (exif is null)
            return null;
        if (ReadDegrees(exif, ExifTag.GPSLatitude, ExifTag.GPSLatitudeRef) is not { } latitude)
            return null;
        if (ReadDegrees(exif, ExifTag.GPSLongitude, ExifTag.GPSLongitudeRef) is not { } longitude)
            return null;

        // Phones write zeros when they withhold the position.
        var isWithheld = latitude == 0 && longitude == 0;
        var isOnEarth = Math.Abs(latitude) <= GreatestLatitude && Math.Abs(longitude) <= GreatestLongitude;
        if (isWithheld || !isOnEarth)
            return null;

        return (latitude, longitude);
    }

    private static double? ReadDegrees(IExifProfile exif, ExifTag<Rational[]> angleTag, ExifTag<string> hemisphereTag)
    {
        var parts = exif.GetValue(angleTag)?.Value;
        if (parts is null or [])
            return null;

        // The parts are degrees, minutes and seconds.
        var degrees = parts.Select((part, position) => ValueOf(part) / Math.Pow(PartsPerUnit, position)).Sum();

        var hemisphere = exif.GetValue(hemisphereTag)?.Value;
        var isSouthOrWest = hemisphere is ['S' or 'W', ..];
        return isSouthOrWest ? -degrees : degrees;
    }

    // A part that is not used may be written as 0/0.
    private static double ValueOf(Rational part) => part.Numerator == 0 ? 0 : (double)part.Numerator / part.Denominator;
}
