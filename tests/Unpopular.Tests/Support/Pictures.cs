using System.Buffers.Binary;
using ImageMagick;
using Microsoft.AspNetCore.Http;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Support;

internal static class Pictures
{
    /// <summary>Makes a picture that is red on the left and blue on the right.</summary>
    public static byte[] Make(
        MagickFormat format = MagickFormat.Jpeg,
        uint width = 900,
        uint height = 600,
        Action<MagickImage>? change = null
    )
    {
        PhotoProcessor.Prepare();
        byte[] red = [255, 0, 0];
        byte[] blue = [0, 0, 255];

        using var image = new MagickImage();
        image.ReadPixels([.. red, .. blue], new PixelReadSettings(2, 1, StorageType.Char, PixelMapping.RGB));
        image.Sample(new MagickGeometry(width, height) { IgnoreAspectRatio = true });
        change?.Invoke(image);
        return image.ToByteArray(format);
    }

    /// <summary>Makes a photo whose metadata holds a position and its author's name.</summary>
    public static byte[] TakenAt(double latitude, double longitude)
    {
        var exif = new ExifProfile();
        exif.SetValue(ExifTag.Artist, "Secret Name");
        exif.SetValue(ExifTag.GPSLatitudeRef, "N");
        exif.SetValue(ExifTag.GPSLongitudeRef, "E");
        exif.SetValue(ExifTag.GPSLatitude, DegreesMinutesSeconds(latitude));
        exif.SetValue(ExifTag.GPSLongitude, DegreesMinutesSeconds(longitude));

        return Make(change: image => image.SetProfile(exif));
    }

    /// <summary>Makes a small JPEG whose header says that it is a square with this side.</summary>
    public static byte[] JpegThatClaims(ushort side)
    {
        // A JPEG's frame header holds its marker, its length and its precision, and then the height and the width.
        byte[] frameMarker = [0xFF, 0xC0];
        const int HeightOffset = 5;
        const int WidthOffset = 7;

        var jpeg = Make();
        var frame = jpeg.AsSpan().IndexOf(frameMarker);
        BinaryPrimitives.WriteUInt16BigEndian(jpeg.AsSpan(frame + HeightOffset), side);
        BinaryPrimitives.WriteUInt16BigEndian(jpeg.AsSpan(frame + WidthOffset), side);
        return jpeg;
    }

    /// <summary>Treats a file as the site treats an upload, and makes copies 480 and 2000 pixels wide.</summary>
    public static async Task<Result<ProcessedPhoto>> ProcessAsync(byte[] file)
    {
        Language.SwitchTo(Language.English);
        var upload = new FormFile(new MemoryStream(file), baseStreamOffset: 0, file.Length, "file", "photo.jpg");

        using var processor = new PhotoProcessor();
        return await processor.ProcessAsync(upload, "file", new([480, 2000]), CancellationToken.None);
    }

    public static string ReadQrCode(byte[] picture)
    {
        PhotoProcessor.Prepare();
        using var image = new MagickImage(picture);
        using var pixels = image.GetPixels();

        var code = new ZXing.BarcodeReaderGeneric().Decode(
            pixels.ToByteArray(PixelMapping.RGB),
            (int)image.Width,
            (int)image.Height,
            ZXing.RGBLuminanceSource.BitmapFormat.RGB24
        );
        return code.Text;
    }

    private static Rational[] DegreesMinutesSeconds(double angle)
    {
        var degrees = Math.Floor(angle);
        var minutes = (angle - degrees) * 60;
        return [new Rational(degrees), new Rational(minutes), new Rational(0)];
    }
}
