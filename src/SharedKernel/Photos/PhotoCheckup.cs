using ImageMagick;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Photos;

internal sealed class PhotoCheckup(PhotoProcessor processor, IPhotoStore store, SiteSettings site) : ICheckup
{
    private const int TestPhotoSide = 16;
    private const int BytesPerPixel = 3;

    private const string AdviceForCloudinary =
        "Check CLOUDINARY_URL against the account's key, secret and cloud name. "
        + "Meanwhile new photos go to the data folder.";

    public string Name => "Photos";

    public string Advice => store is CloudinaryPhotoStore ? AdviceForCloudinary : AdviceForFolder;

    private string AdviceForFolder =>
        $"Let this user write to {Path.Combine(site.DataFolder, "photos")}, and make room there.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var photo = await ProcessTestPhotoAsync(cancellation);
        if (store is CloudinaryPhotoStore cloudinary)
        {
            await cloudinary.UploadAndDeleteAsync(photo, cancellation);
            return "Cloudinary took a test photo and deleted it.";
        }

        var stored = await store.SaveAsync(photo, cancellation);
        await store.DiscardAsync(stored);
        return "A test photo was stored in the data folder and deleted.";
    }

    private async Task<ProcessedPhoto> ProcessTestPhotoAsync(CancellationToken cancellation)
    {
        using var png = new MemoryStream(DrawBlackSquare());
        var upload = new FormFile(png, baseStreamOffset: 0, png.Length, name: "file", fileName: "file");

        var processed = await processor.ProcessAsync(upload, "file", new PhotoShape([TestPhotoSide]), cancellation);
        if (processed.IsRefused)
            throw new IOException(processed.Refusal.Message);

        return processed.Value;
    }

    private static byte[] DrawBlackSquare()
    {
        PhotoProcessor.Prepare();

        var pixels = new byte[TestPhotoSide * TestPhotoSide * BytesPerPixel];
        var layout = new PixelReadSettings(TestPhotoSide, TestPhotoSide, StorageType.Char, PixelMapping.RGB);
        using var square = new MagickImage();
        square.ReadPixels(pixels, layout);
        return square.ToByteArray(MagickFormat.Png);
    }
}
