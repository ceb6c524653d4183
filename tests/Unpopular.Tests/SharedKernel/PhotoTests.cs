using System.Buffers.Binary;
using ImageMagick;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.SharedKernel;

public sealed class PhotoTests
{
    [Theory]
    [InlineData(MagickFormat.Jpeg)]
    [InlineData(MagickFormat.Png)]
    [InlineData(MagickFormat.WebP)]
    [InlineData(MagickFormat.Avif)]
    public async Task Formats_are_known_by_content_and_never_enlarged(MagickFormat format)
    {
        var photo = await Pictures.ProcessAsync(Pictures.Make(format));
        Assert.Null(photo.Refusal);
        Assert.Equal([(480, 320), (900, 600)], photo.Value!.Copies.Select(copy => (copy.Width, copy.Height)));
    }

    [Fact]
    public async Task The_position_is_read_and_no_metadata_is_kept()
    {
        var photo = (await Pictures.ProcessAsync(Pictures.TakenAt(42.5, 23.25))).Value!;
        Assert.Equal((42.5, 23.25), photo.TakenAt);
        Assert.All(photo.Copies, copy => Assert.Empty(new MagickImage(copy.WebP).ProfileNames));
        Assert.Null((await Pictures.ProcessAsync(Pictures.TakenAt(0, 0))).Value!.TakenAt);
    }

    [Fact]
    public async Task A_turned_photo_in_a_wide_gamut_comes_out_upright_in_sRGB()
    {
        var file = Pictures.Make(change: image =>
        {
            image.TransformColorSpace(ColorProfiles.SRGB, ColorProfiles.AdobeRGB1998);
            var exif = new ExifProfile();
            exif.SetValue(ExifTag.Orientation, (ushort)Orientation.RightTop);
            image.SetProfile(exif);
            image.Orientation = Orientation.RightTop;
        });
        using var upright = new MagickImage((await Pictures.ProcessAsync(file)).Value!.Copies[^1].WebP);
        Assert.Equal((600u, 900u), (upright.Width, upright.Height));
        // Adobe RGB writes this red as 219.
        Assert.InRange(upright.GetPixels().GetPixel(300, 100).ToColor()!.R, 248, 255);
    }

    [Fact]
    public async Task Real_photos_in_all_eight_orientations_come_out_alike()
    {
        var files = Directory.GetFiles(Files.Outside("photos"), "Landscape_*.jpg").Order().ToList();
        Assert.NotEmpty(files);
        using var reference = new MagickImage(
            (await Pictures.ProcessAsync(File.ReadAllBytes(files[0]))).Value!.Copies[0].WebP
        );
        foreach (var file in files)
        {
            using var image = new MagickImage(
                (await Pictures.ProcessAsync(File.ReadAllBytes(file))).Value!.Copies[0].WebP
            );
            Assert.InRange(image.Compare(reference, ErrorMetric.RootMeanSquared), 0, 0.08);
        }
    }

    [Fact]
    public async Task An_iPhone_s_HEIC_is_turned_once()
    {
        var copy = (await Pictures.ProcessAsync(File.ReadAllBytes(Files.Outside("photos/iphone_13_pro_max.HEIC"))))
            .Value!
            .Copies[0];
        Assert.Equal((480, 640), (copy.Width, copy.Height));
    }

    [Theory]
    [InlineData(MagickFormat.Jpeg)]
    [InlineData(MagickFormat.Png)]
    [InlineData(MagickFormat.WebP)]
    public async Task A_cut_file_is_refused(MagickFormat format)
    {
        var file = Pictures.Make(format, change: image => image.AddNoise(NoiseType.Gaussian));
        Assert.Contains(
            "damaged or incomplete",
            (await Pictures.ProcessAsync(file[..(file.Length / 2)])).Refusal?.Message
        );
    }

    [Theory]
    [InlineData(
        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>",
        "not a JPEG, PNG, WebP, AVIF or HEIC"
    )]
    [InlineData("GIF89a", "not a JPEG, PNG, WebP, AVIF or HEIC")]
    [InlineData("", "Choose a photo")]
    public async Task What_is_no_photo_is_refused(string content, string cause) =>
        Assert.Contains(
            cause,
            (await Pictures.ProcessAsync(System.Text.Encoding.UTF8.GetBytes(content))).Refusal?.Message
        );

    [Fact]
    public async Task Too_many_pixels_or_bytes_are_refused_before_decoding()
    {
        var file = Pictures.Make();
        var frame = file.AsSpan().IndexOf([(byte)0xFF, (byte)0xC0]);
        BinaryPrimitives.WriteUInt32BigEndian(file.AsSpan(frame + 5), (11_000 << 16) + 11_000);
        Assert.Contains("110 megapixels", (await Pictures.ProcessAsync(file)).Refusal?.Message);
        Assert.Contains("25 MB", (await Pictures.ProcessAsync([.. file, .. new byte[25 << 20]])).Refusal?.Message);
    }

    [Fact]
    public async Task Heavy_work_waits_its_turn_and_is_turned_away_past_the_queue()
    {
        using var limit = new WorkLimit(mostWaiting: 2);
        using var gate = new ManualResetEventSlim();
        var jobs = Enumerable
            .Range(0, 10)
            .Select(_ => limit.RunAsync(() => gate.Wait(TimeSpan.FromMinutes(1)), CancellationToken.None))
            .ToList();
        gate.Set();
        await ((Task)Task.WhenAll(jobs)).ContinueWith(_ => { }, TaskScheduler.Default);
        Assert.Equal(
            Math.Clamp(Environment.ProcessorCount / 2, 1, 4) + 2,
            jobs.Count(job => job.IsCompletedSuccessfully)
        );
    }
}
