using ImageMagick;
using ImageMagick.Configuration;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Photos;

/// <param name="Widths">The copies to make. None is larger than the original.</param>
public sealed record PhotoShape(IReadOnlyList<int> Widths, bool IsSquare = false);

public sealed record PhotoCopy(int Width, int Height, byte[] WebP);

/// <param name="Copies">Smallest first.</param>
/// <param name="TakenAt">From the photo's GPS tags, which no copy holds.</param>
public sealed record ProcessedPhoto(IReadOnlyList<PhotoCopy> Copies, (double Latitude, double Longitude)? TakenAt)
{
    /// <summary>Plans where its files will be stored.</summary>
    internal StoredPhoto AtNewKey() =>
        new(StoredPhoto.NewKey(), [.. Copies.Select(copy => copy.Width)], Copies[^1].Height);
}

/// <summary>Turns an upload into upright sRGB copies without any metadata. The original is never kept.</summary>
public sealed class PhotoProcessor : IDisposable
{
    public const int MostBytes = 25 * 1024 * 1024;
    public const string AcceptedTypes = "image/jpeg,image/png,image/webp,image/avif,image/heic,image/heif";

    private const int MostMegapixels = 110;

    // The native library loads with the first photo, and not at every start.
    private static readonly Lazy<bool> Locked = new(LockDown);

    private readonly WorkLimit _limit = new(mostWaiting: 30);

    public static string TooManyBytes => T("Снимката е над 25 MB.", "The photo is larger than 25 MB.");

    /// <param name="field">The name under which a refusal is reported.</param>
    public async Task<Result<ProcessedPhoto>> ProcessAsync(
        IFormFile? file,
        string field,
        PhotoShape shape,
        CancellationToken cancellation
    )
    {
        if (file is null or { Length: 0 })
            return Refusal.Invalid(field, T("Изберете снимка.", "Choose a photo."));
        if (file.Length > MostBytes)
            return Refusal.Invalid(field, TooManyBytes) with { Status = StatusCodes.Status413PayloadTooLarge };

        await using var content = file.OpenReadStream();
        var start = new byte[128];
        var length = await content.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellation);
        if (PhotoFormats.Of(start.AsSpan(0, length)) is not { } format)
            return Refusal.Invalid(
                field,
                T(
                    "Файлът не е снимка в JPEG, PNG, WebP, AVIF или HEIC.",
                    "The file is not a JPEG, PNG, WebP, AVIF or HEIC photo."
                )
            );

        try
        {
            return await _limit.RunAsync(() => Process(content, format, field, shape), cancellation);
        }
        catch (BadHttpRequestException busy)
        {
            // As a refusal, so that the form around the photo is kept.
            return Refusal.Invalid(
                field,
                T(
                    "Обработваме много снимки. Опитайте след малко.",
                    "We are busy with many photos. Try again in a moment."
                )
            ) with
            {
                Status = busy.StatusCode,
            };
        }
    }

    /// <summary>Confines ImageMagick to the accepted formats and to bounded resources. It must come before any other use of it.</summary>
    public static void Prepare() => _ = Locked.Value;

    public void Dispose() => _limit.Dispose();

    private static Result<ProcessedPhoto> Process(Stream content, MagickFormat format, string field, PhotoShape shape)
    {
        Prepare();
        var damaged = Refusal.Invalid(
            field,
            T("Снимката е повредена или не е качена докрай.", "The photo is damaged or incomplete.")
        );
        var tooLarge = Refusal.Invalid(
            field,
            T($"Снимката е над {MostMegapixels} мегапиксела.", $"The photo has more than {MostMegapixels} megapixels.")
        );
        try
        {
            using var image = new MagickImage();
            var settings = new MagickReadSettings
            {
                Format = format,
                FrameIndex = 0,
                FrameCount = 1,
            };
            content.Position = 0;
            image.Ping(content, settings);
            if ((long)image.Width * image.Height > MostMegapixels * 1_000_000L)
                return tooLarge;

            // A JPEG can be decoded at a fraction of its size, which saves most of the time and memory.
            var fraction = Math.Min(image.Width, image.Height) / shape.Widths.Max();
            if (fraction > 1)
                settings.SetDefine(MagickFormat.Jpeg, "size", $"{image.Width / fraction}x{image.Height / fraction}");
            // Cameras write many harmless oddities, but of a cut file the decoder only warns, and paints the rest grey.
            var isCut = false;
            image.Warning += (_, warning) =>
                isCut |= warning.Message.Contains("Premature end", StringComparison.OrdinalIgnoreCase);
            content.Position = 0;
            image.Read(content, settings);
            if (isCut)
                return damaged;

            var takenAt = GpsTags.Read(image.GetExifProfile());
            return new ProcessedPhoto(Copies(image, shape), takenAt);
        }
        catch (MagickException e)
        {
            return e.Message.Contains("exceeds", StringComparison.OrdinalIgnoreCase) ? tooLarge : damaged;
        }
    }

    private static List<PhotoCopy> Copies(MagickImage image, PhotoShape shape)
    {
        image.AutoOrient();
        if (shape.IsSquare)
            image.Crop(Math.Min(image.Width, image.Height), Math.Min(image.Width, image.Height), Gravity.Center);
        image.ResetPage();

        var copies = new List<PhotoCopy>();
        foreach (var width in shape.Widths.OrderDescending())
        {
            // A very tall photo is bounded by its height.
            image.Resize(new MagickGeometry((uint)width, (uint)width * 3 / 2) { Greater = true });
            if (copies.Count == 0)
                Clean(image);
            else if (copies[0].Width == image.Width)
                continue;
            copies.Insert(0, new((int)image.Width, (int)image.Height, image.ToByteArray(MagickFormat.WebP)));
        }

        return copies;
    }

    private static void Clean(MagickImage image)
    {
        // Without an embedded profile there is nothing to transform from, and grey or CMYK is converted plainly.
        image.TransformColorSpace(ColorProfiles.SRGB);
        image.ColorSpace = ColorSpace.sRGB;
        image.Strip();
        image.Quality = 80;
    }

    private static bool LockDown()
    {
        var configuration = ConfigurationFiles.Default;
        configuration.Policy.Data = """
            <policymap>
              <policy domain="delegate" rights="none" pattern="*"/>
              <policy domain="filter" rights="none" pattern="*"/>
              <policy domain="path" rights="none" pattern="@*"/>
              <policy domain="coder" rights="none" pattern="*"/>
              <policy domain="coder" rights="read|write" pattern="{JPEG,PNG,WEBP,AVIF,HEIC}"/>
            </policymap>
            """;
        Directory.Delete(MagickNET.Initialize(configuration), recursive: true);
        ResourceLimits.Thread = 1;
        ResourceLimits.Width = ResourceLimits.Height = 65_000;
        // What does not fit in memory goes through a temporary file.
        ResourceLimits.Memory = 256UL << 20;
        ResourceLimits.Disk = 2UL << 30;
        return true;
    }
}
