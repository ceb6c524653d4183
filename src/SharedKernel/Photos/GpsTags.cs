using ImageMagick;

namespace Unpopular.SharedKernel.Photos;

internal static class GpsTags
{
    /// <summary>Null also for the zeros that phones write when they withhold the position.</summary>
    public static (double Latitude, double Longitude)? Read(IExifProfile? exif)
    {
        var latitude = Degrees(
            exif?.GetValue(ExifTag.GPSLatitude)?.Value,
            exif?.GetValue(ExifTag.GPSLatitudeRef)?.Value
        );
        var longitude = Degrees(
            exif?.GetValue(ExifTag.GPSLongitude)?.Value,
            exif?.GetValue(ExifTag.GPSLongitudeRef)?.Value
        );
        return Math.Abs(latitude) <= 90 && Math.Abs(longitude) <= 180 && (latitude, longitude) != (0, 0)
            ? (latitude, longitude)
            : null;
    }

    private static double Degrees(Rational[]? parts, string? hemisphere) =>
        parts is [_, ..]
            ? parts
                .Select(
                    (part, index) =>
                        part.Numerator == 0 ? 0 : (double)part.Numerator / part.Denominator / Math.Pow(60, index)
                )
                .Sum() * (hemisphere is ['S' or 'W', ..] ? -1 : 1)
            : double.NaN;
}
