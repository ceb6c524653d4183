using ImageMagick;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Catalog;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Benchmark;

/// <summary>Stores a few photos, which all of the benchmark's places share.</summary>
internal static class SeedPhotos
{
    private const int Count = 12;

    public static async Task<List<StoredPhoto>> StoreAsync(IServiceProvider services, Random random)
    {
        PhotoProcessor.Prepare();
        var processor = services.GetRequiredService<PhotoProcessor>();
        var store = services.GetRequiredService<IPhotoStore>();

        var photos = new List<StoredPhoto>();
        while (photos.Count < Count)
        {
            var jpeg = BlurredNoise(random);
            var upload = new FormFile(new MemoryStream(jpeg), baseStreamOffset: 0, jpeg.Length, "file", "file");
            var processed = await processor.ProcessAsync(upload, "file", Photo.Shape, CancellationToken.None);
            photos.Add(await store.SaveAsync(processed.Value!, CancellationToken.None));
        }

        return photos;
    }

    // Blurred noise compresses about as well as a landscape does.
    private static byte[] BlurredNoise(Random random)
    {
        const int Width = 200;
        const int Height = 150;
        const int BytesPerPixel = 3;

        var pixels = new byte[Width * Height * BytesPerPixel];
        random.NextBytes(pixels);

        using var image = new MagickImage();
        image.ReadPixels(pixels, new PixelReadSettings(Width, Height, StorageType.Char, PixelMapping.RGB));
        image.Blur(radius: 0, sigma: 1.5);
        image.Resize(1600, 1200);
        return image.ToByteArray(MagickFormat.Jpeg);
    }
}
