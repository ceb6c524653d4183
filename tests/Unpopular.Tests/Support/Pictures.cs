using ImageMagick;
using Microsoft.AspNetCore.Http;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Support;

internal static class Pictures
{
    /// <summary>Red on the left and blue on the right.</summary>
    public static byte[] Make(
        MagickFormat format = MagickFormat.Jpeg,
        uint width = 900,
        uint height = 600,
        Action<MagickImage>? change = null
    )
    {
        PhotoProcessor.Prepare();
        using var image = new MagickImage();
        image.ReadPixels([255, 0, 0, 0, 0, 255], new PixelReadSettings(2, 1, StorageType.Char, PixelMapping.RGB));
        image.Sample(new MagickGeometry(width, height) { IgnoreAspectRatio = true });
        change?.Invoke(image);
        return image.ToByteArray(format);
    }

    public static byte[] TakenAt(double latitude, double longitude) =>
        Make(change: image =>
        {
            var exif = new ExifProfile();
            exif.SetValue(ExifTag.Artist, "Secret Name");
            exif.SetValue(ExifTag.GPSLatitudeRef, "N");
            exif.SetValue(ExifTag.GPSLongitudeRef, "E");
            exif.SetValue(ExifTag.GPSLatitude, [new(Math.Floor(latitude)), new(latitude % 1 * 60), new(0)]);
            exif.SetValue(ExifTag.GPSLongitude, [new(Math.Floor(longitude)), new(longitude % 1 * 60), new(0)]);
            image.SetProfile(exif);
        });

    public static async Task<Result<ProcessedPhoto>> ProcessAsync(byte[] file)
    {
        Language.SwitchTo(Language.English);
        using var processor = new PhotoProcessor();
        return await processor.ProcessAsync(
            new FormFile(new MemoryStream(file), 0, file.Length, "file", "photo.jpg"),
            "file",
            new([480, 2000]),
            CancellationToken.None
        );
    }

    public static string ReadQrCode(byte[] picture)
    {
        PhotoProcessor.Prepare();
        using var image = new MagickImage(picture);
        using var pixels = image.GetPixels();
        return new ZXing.BarcodeReaderGeneric()
            .Decode(
                pixels.ToByteArray(PixelMapping.RGB),
                (int)image.Width,
                (int)image.Height,
                ZXing.RGBLuminanceSource.BitmapFormat.RGB24
            )
            .Text;
    }
}
