using System.Reflection;
using Marten;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel;

public static class KernelServices
{
    /// <summary>Registers the services that any module may ask for.</summary>
    public static void AddKernel(this IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton(SiteSettings.Read(configuration));
        services.AddSingleton<PublicAddress>();
        services.AddSingleton<WriterTokens>();
        services.AddSingleton(TimeProvider.System);
        services.AddHttpContextAccessor().AddSingleton<Caller>();

        var changes = new ChangeCounter();
        services.AddSingleton(changes).AddSingleton<RecentAnswers>();
        services.ConfigureMarten(documents => documents.Listeners.Add(changes));

        // The address of an outside service may hold its key, so requests to them are not logged.
        services.ConfigureHttpClientDefaults(client => client.RemoveAllLoggers());

        services.AddPhotos(configuration);
    }

    /// <summary>
    /// Registers the handlers that pages and endpoints call. The handlers of messages are static, and Wolverine finds
    /// those by itself.
    /// </summary>
    public static void AddHandlers(this IServiceCollection services, Assembly module)
    {
        foreach (var handler in module.GetTypes().Where(IsHandler))
            services.AddScoped(handler);
    }

    // To reflection, a static class is abstract.
    private static bool IsHandler(Type type) =>
        !type.IsAbstract && type.Name.EndsWith("Handler", StringComparison.Ordinal);
}
