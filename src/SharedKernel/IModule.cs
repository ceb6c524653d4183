using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.SharedKernel;

/// <summary>
/// How the host sees a module. Its pages, API endpoints and message handlers are found in its assembly.
/// </summary>
public interface IModule
{
    /// <summary>The one PostgreSQL schema that the module reads and writes.</summary>
    string Schema { get; }

    /// <summary>
    /// Registers the module's services. It also reads its settings, so that a wrong one stops the start before anything
    /// is touched.
    /// </summary>
    void AddServices(IServiceCollection services, IConfiguration configuration);

    /// <summary>Maps what is neither a page nor the API: feeds, images and redirects.</summary>
    void MapRoutes(IEndpointRouteBuilder routes);
}
