using ImageMagick;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Photos;

internal sealed class PhotoCheckup(PhotoProcessor processor, IPhotoStore store, SiteSettings site) : ICheckup
{
    public string Name => "Photos";

    public string Advice =>
        store is CloudinaryPhotoStore
            ? "Check CLOUDINARY_URL against the account's key, secret and cloud name. Meanwhile new photos go to the data folder."
            : $"Let this user write to {Path.Combine(site.DataFolder, "photos")}, and make room there.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        PhotoProcessor.Prepare();
        using var picture = new MagickImage();
        picture.ReadPixels(new byte[16 * 16 * 3], new PixelReadSettings(16, 16, StorageType.Char, PixelMapping.RGB));
        using var file = new MemoryStream(picture.ToByteArray(MagickFormat.Png));
        var processed = await processor.ProcessAsync(
            new FormFile(file, 0, file.Length, "file", "file"),
            "file",
            new([16]),
            cancellation
        );
        var photo = processed.Value ?? throw new IOException(processed.Refusal?.Message);
        if (store is CloudinaryPhotoStore cloudinary)
        {
            await cloudinary.TryAsync(photo, cancellation);
            return "Cloudinary took a test photo and deleted it.";
        }

        await store.DiscardAsync(await store.SaveAsync(photo, cancellation));
        return "A test photo was stored in the data folder and deleted.";
    }
}
