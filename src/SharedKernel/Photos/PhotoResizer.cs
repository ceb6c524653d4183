using ImageMagick;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Makes upright sRGB copies of an image, without any metadata.</summary>
internal static class PhotoResizer
{
    private const int WebPQuality = 80;

    // A very tall photo is bounded by its height, which may be this many times the width that was asked for.
    private const double MostHeightPerWidth = 1.5;

    /// <summary>Gives the copies, the smallest first. It shrinks the image itself on the way.</summary>
    public static List<PhotoCopy> MakeCopies(MagickImage image, PhotoShape shape)
    {
        image.AutoOrient();
        if (shape.IsSquare)
            CropToSquare(image);
        image.ResetPage();

        // Each copy is made from the one before it, which is quicker than from the original.
        var copies = new List<PhotoCopy>();
        foreach (var width in shape.Widths.OrderDescending())
        {
            ShrinkTo(width, image);

            // The colours are converted once, when the image has already become smaller.
            if (copies.Count == 0)
                Clean(image);

            // A small original can come out the same for several widths.
            if (!copies.Exists(copy => copy.Width == image.Width))
                copies.Add(new PhotoCopy((int)image.Width, (int)image.Height, image.ToByteArray(MagickFormat.WebP)));
        }

        copies.Reverse();
        return copies;
    }

    private static void CropToSquare(MagickImage image)
    {
        var side = Math.Min(image.Width, image.Height);
        image.Crop(side, side, Gravity.Center);
    }

    private static void ShrinkTo(int width, MagickImage image)
    {
        var greatestHeight = (uint)(width * MostHeightPerWidth);

        // "Greater" resizes only an image that is greater than this, so none is enlarged.
        image.Resize(new MagickGeometry((uint)width, greatestHeight) { Greater = true });
    }

    private static void Clean(MagickImage image)
    {
        // The first line works from an embedded profile. The second converts grey or CMYK that has none.
        image.TransformColorSpace(ColorProfiles.SRGB);
        image.ColorSpace = ColorSpace.sRGB;

        image.Strip();
        image.Quality = WebPQuality;
    }
}
