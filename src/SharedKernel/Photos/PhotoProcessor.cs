using ImageMagick;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Turns an upload into upright sRGB copies without any metadata. The original is never kept.</summary>
public sealed class PhotoProcessor : IDisposable
{
    public const int MostBytes = 25 * ByteSize.Megabyte;
    public const string AcceptedTypes = "image/jpeg,image/png,image/webp,image/avif,image/heic,image/heif";

    private const int MostMegapixels = 110;
    private const long MostPixels = MostMegapixels * 1_000_000L;

    private readonly WorkLimit _limit = new(mostWaiting: 30);

    public static string TooManyBytes => T("Снимката е над 25 MB.", "The photo is larger than 25 MB.");

    private static string TooManyPixels =>
        T($"Снимката е над {MostMegapixels} мегапиксела.", $"The photo has more than {MostMegapixels} megapixels.");

    private static string NotAPhoto =>
        T(
            "Файлът не е снимка в JPEG, PNG, WebP, AVIF или HEIC.",
            "The file is not a JPEG, PNG, WebP, AVIF or HEIC photo."
        );

    private static string Damaged =>
        T("Снимката е повредена или не е качена докрай.", "The photo is damaged or incomplete.");

    private static string Busy =>
        T("Обработваме много снимки. Опитайте след малко.", "We are busy with many photos. Try again in a moment.");

    /// <summary>Confines ImageMagick, and so must come before any other use of it.</summary>
    public static void Prepare() => MagickConfinement.Ensure();

    /// <param name="field">The name under which a refusal is reported.</param>
    public async Task<Result<ProcessedPhoto>> ProcessAsync(
        IFormFile? file,
        string field,
        PhotoShape shape,
        CancellationToken cancellation
    )
    {
        if (file is null || file.Length == 0)
            return Refusal.Invalid(field, T("Изберете снимка.", "Choose a photo."));
        if (file.Length > MostBytes)
            return Refusal.Invalid(field, TooManyBytes) with { Status = StatusCodes.Status413PayloadTooLarge };

        await using var content = file.OpenReadStream();
        var format = await DetectFormatAsync(content, cancellation);
        if (format is null)
            return Refusal.Invalid(field, NotAPhoto);

        try
        {
            return await _limit.RunAsync(() => Process(content, format.Value, field, shape), cancellation);
        }
        catch (BadHttpRequestException queueIsFull)
        {
            // A refusal keeps the form around the photo, which an error page would lose.
            return Refusal.Invalid(field, Busy) with { Status = queueIsFull.StatusCode };
        }
    }

    public void Dispose() => _limit.Dispose();

    private static async Task<MagickFormat?> DetectFormatAsync(Stream content, CancellationToken cancellation)
    {
        var start = new byte[PhotoFormats.BytesNeeded];
        var length = await content.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellation);
        return PhotoFormats.Of(start.AsSpan(0, length));
    }

    private static Result<ProcessedPhoto> Process(Stream content, MagickFormat format, string field, PhotoShape shape)
    {
        Prepare();
        try
        {
            using var image = new MagickImage();
            var settings = FirstFrameOnly(format);

            ReadSizeOnly(image, content, settings);
            if ((long)image.Width * image.Height > MostPixels)
                return Refusal.Invalid(field, TooManyPixels);

            AskForSmallerJpeg(image, shape, settings);
            if (!TryReadWhole(image, content, settings))
                return Refusal.Invalid(field, Damaged);

            var takenAt = GpsTags.Read(image.GetExifProfile());
            return new ProcessedPhoto(PhotoResizer.MakeCopies(image, shape), takenAt);
        }
        catch (MagickException fault)
        {
            var exceedsLimit = fault.Message.Contains("exceeds", StringComparison.OrdinalIgnoreCase);
            return Refusal.Invalid(field, exceedsLimit ? TooManyPixels : Damaged);
        }
    }

    private static MagickReadSettings FirstFrameOnly(MagickFormat format) =>
        new()
        {
            Format = format,
            FrameIndex = 0,
            FrameCount = 1,
        };

    private static void ReadSizeOnly(MagickImage image, Stream content, MagickReadSettings settings)
    {
        content.Position = 0;
        image.Ping(content, settings);
    }

    // A JPEG can be decoded at a fraction of its size, which saves most of the time and memory.
    private static void AskForSmallerJpeg(MagickImage image, PhotoShape shape, MagickReadSettings settings)
    {
        var shorterSide = Math.Min(image.Width, image.Height);
        var timesTooLarge = shorterSide / shape.Widths.Max();
        if (timesTooLarge <= 1)
            return;

        var size = $"{image.Width / timesTooLarge}x{image.Height / timesTooLarge}";
        settings.SetDefine(MagickFormat.Jpeg, "size", size);
    }

    /// <summary>
    /// Gives false for a file that is cut short. The decoder only warns of that, and paints the rest grey. Its other
    /// warnings are ignored, since cameras write many harmless oddities.
    /// </summary>
    private static bool TryReadWhole(MagickImage image, Stream content, MagickReadSettings settings)
    {
        var isWhole = true;
        image.Warning += (_, warning) =>
        {
            if (warning.Message.Contains("Premature end", StringComparison.OrdinalIgnoreCase))
                isWhole = false;
        };

        content.Position = 0;
        image.Read(content, settings);
        return isWhole;
    }
}
