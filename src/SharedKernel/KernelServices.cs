using System.Reflection;
using Marten;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel;

public static class KernelServices
{
    /// <summary>What any module may ask for.</summary>
    public static void AddKernel(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton(SiteSettings.Read(configuration));
        services.AddSingleton<PublicAddress>();
        services.AddSingleton(TimeProvider.System);
        services.AddHttpContextAccessor().AddSingleton<Caller>();
        var changes = new ChangeCounter();
        services
            .AddSingleton(changes)
            .AddSingleton<RecentAnswers>()
            .ConfigureMarten(documents => documents.Listeners.Add(changes));
        // Addresses of outside services may hold their keys.
        services.ConfigureHttpClientDefaults(client => client.RemoveAllLoggers());

        services.AddSingleton<ICheckup, PhotoCheckup>();
        services.AddSingleton<PhotoProcessor>();
        var cloudinary = CloudinarySettings.Read(configuration);
        if (cloudinary is null)
            services.AddSingleton<IPhotoStore, LocalPhotoStore>();
        else
            services
                .AddSingleton(cloudinary)
                .AddSingleton<LocalPhotoStore>()
                .AddSingleton<IPhotoStore, CloudinaryPhotoStore>();
        // Also without an account, since the original site's photos are there.
        services.AddSingleton(new OutsideImages(CloudinaryLinks.Origin));
        services.AddSingleton(
            new OutsideParty(
                new Uri(CloudinaryLinks.Origin).Host,
                new(
                    $"{(cloudinary is null ? "" : "снимките, които качвате, и ")}IP адреса ви, когато гледате снимка, която се пази там.",
                    $"{(cloudinary is null ? "" : "the photos that you upload, and ")}your IP address, when you look at a photo that is kept there."
                )
            )
        );
    }

    /// <summary>Registers the handlers that pages and endpoints call. Static ones, of queries and events, need no registering.</summary>
    public static void AddHandlers(this IServiceCollection services, Assembly module)
    {
        foreach (
            var type in module
                .GetTypes()
                .Where(type => !type.IsAbstract && type.Name.EndsWith("Handler", StringComparison.Ordinal))
        )
            services.AddScoped(type);
    }
}
