using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Photos;

internal static class PhotoServices
{
    private static readonly Phrase SentWhenViewing = new(
        "IP адреса ви, когато гледате снимка, която се пази там.",
        "your IP address, when you look at a photo that is kept there."
    );

    private static readonly Phrase SentWhenUploadingOrViewing = new(
        $"снимките, които качвате, и {SentWhenViewing.Bulgarian}",
        $"the photos that you upload, and {SentWhenViewing.English}"
    );

    public static void AddPhotos(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<ICheckup, PhotoCheckup>();
        services.AddSingleton<PhotoProcessor>();

        var cloudinary = CloudinarySettings.Read(configuration);
        if (cloudinary is null)
        {
            services.AddSingleton<IPhotoStore, LocalPhotoStore>();
        }
        else
        {
            services.AddSingleton(cloudinary);
            services.AddSingleton<LocalPhotoStore>();
            services.AddSingleton<IPhotoStore, CloudinaryPhotoStore>();
        }

        // Pages show photos from Cloudinary even without an account, since the original site's photos are there.
        var sent = cloudinary is null ? SentWhenViewing : SentWhenUploadingOrViewing;
        services.AddSingleton(new OutsideImages(CloudinaryLinks.Origin));
        services.AddSingleton(new OutsideParty(new Uri(CloudinaryLinks.Origin).Host, sent));
    }
}
