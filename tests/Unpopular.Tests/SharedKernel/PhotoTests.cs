using System.Text;
using ImageMagick;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Tests.SharedKernel;

public sealed class PhotoTests
{
    private const string WrongFormat = "not a JPEG, PNG, WebP, AVIF or HEIC";

    [Theory]
    [InlineData(MagickFormat.Jpeg)]
    [InlineData(MagickFormat.Png)]
    [InlineData(MagickFormat.WebP)]
    [InlineData(MagickFormat.Avif)]
    public async Task A_photo_in_any_of_the_formats_gets_copies_no_larger_than_itself(MagickFormat format)
    {
        var photo = await AcceptAsync(Pictures.Make(format, width: 900, height: 600));

        Assert.Equal([(480, 320), (900, 600)], photo.Copies.Select(copy => (copy.Width, copy.Height)));
    }

    [Fact]
    public async Task The_position_is_read()
    {
        var photo = await AcceptAsync(Pictures.TakenAt(42.5, 23.25));

        Assert.Equal((42.5, 23.25), photo.TakenAt);
    }

    [Fact]
    public async Task A_position_of_zeros_counts_as_none()
    {
        var photo = await AcceptAsync(Pictures.TakenAt(0, 0));

        Assert.Null(photo.TakenAt);
    }

    [Fact]
    public async Task No_metadata_is_kept()
    {
        var photo = await AcceptAsync(Pictures.TakenAt(42.5, 23.25));

        Assert.All(photo.Copies, copy => Assert.Empty(new MagickImage(copy.WebP).ProfileNames));
    }

    [Fact]
    public async Task A_turned_photo_in_a_wide_gamut_comes_out_upright_in_sRGB()
    {
        var file = Pictures.Make(width: 900, height: 600, change: TurnAndWidenGamut);

        var photo = await AcceptAsync(file);

        using var largest = new MagickImage(photo.Copies[^1].WebP);
        Assert.Equal((600u, 900u), (largest.Width, largest.Height));

        // The red half is now on top. Left in Adobe RGB, its red would be 219.
        var colourOnTop = largest.GetPixels().GetPixel(300, 100).ToColor()!;
        Assert.InRange(colourOnTop.R, 248, 255);
    }

    [Fact]
    public async Task Real_photos_in_all_eight_orientations_come_out_alike()
    {
        var files = Directory.GetFiles(Files.Outside("photos"), "Landscape_*.jpg").Order().ToList();
        Assert.NotEmpty(files);
        using var reference = await SmallestCopyAsync(files[0]);

        foreach (var file in files.Skip(1))
        {
            using var image = await SmallestCopyAsync(file);
            Assert.InRange(image.Compare(reference, ErrorMetric.RootMeanSquared), 0, 0.08);
        }
    }

    [Fact]
    public async Task An_iPhone_s_HEIC_is_turned_once()
    {
        var file = File.ReadAllBytes(Files.Outside("photos/iphone_13_pro_max.HEIC"));

        var photo = await AcceptAsync(file);

        var smallest = photo.Copies[0];
        Assert.Equal((480, 640), (smallest.Width, smallest.Height));
    }

    [Theory]
    [InlineData(MagickFormat.Jpeg)]
    [InlineData(MagickFormat.Png)]
    [InlineData(MagickFormat.WebP)]
    public async Task A_cut_file_is_refused(MagickFormat format)
    {
        // With noise the pixels take up most of the file, so the cut falls among them.
        var file = Pictures.Make(format, change: image => image.AddNoise(NoiseType.Gaussian));
        var firstHalf = file[..(file.Length / 2)];

        await ExpectRefusedAsync(firstHalf, "damaged or incomplete");
    }

    [Theory]
    [InlineData("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>", WrongFormat)]
    [InlineData("GIF89a", WrongFormat)]
    [InlineData("", "Choose a photo")]
    public async Task What_is_no_photo_is_refused(string content, string cause) =>
        await ExpectRefusedAsync(Encoding.UTF8.GetBytes(content), cause);

    [Fact]
    public async Task Too_many_pixels_are_refused_before_decoding() =>
        await ExpectRefusedAsync(Pictures.JpegThatClaims(side: 11_000), "110 megapixels");

    [Fact]
    public async Task Too_many_bytes_are_refused_before_the_pixels_are_counted()
    {
        byte[] file = [.. Pictures.JpegThatClaims(side: 11_000), .. new byte[25 * Sizes.Megabyte]];

        await ExpectRefusedAsync(file, "25 MB");
    }

    private static void TurnAndWidenGamut(MagickImage image)
    {
        image.TransformColorSpace(ColorProfiles.SRGB, ColorProfiles.AdobeRGB1998);

        var exif = new ExifProfile();
        exif.SetValue(ExifTag.Orientation, (ushort)Orientation.RightTop);
        image.SetProfile(exif);
        image.Orientation = Orientation.RightTop;
    }

    private static async Task<ProcessedPhoto> AcceptAsync(byte[] file)
    {
        var processed = await Pictures.ProcessAsync(file);
        Assert.Null(processed.Refusal);
        return processed.Value!;
    }

    private static async Task ExpectRefusedAsync(byte[] file, string cause)
    {
        var processed = await Pictures.ProcessAsync(file);
        Assert.Contains(cause, processed.Refusal?.Message);
    }

    private static async Task<MagickImage> SmallestCopyAsync(string path)
    {
        var photo = await AcceptAsync(File.ReadAllBytes(path));
        return new MagickImage(photo.Copies[0].WebP);
    }
}
