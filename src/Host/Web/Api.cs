using System.Text.Json;
using FastEndpoints;
using FastEndpoints.Swagger;
using Unpopular.Host.ReadApiReference;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Web;

internal static class Api
{
    public static void AddApi(this IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions));
        services.AddCors(cors =>
            cors.AddPolicy(ApiRoutes.AnyOrigin, policy => policy.AllowAnyOrigin().AllowAnyHeader().AllowAnyMethod())
        );
        services.AddFastEndpoints(discovery =>
        {
            discovery.DisableAutoDiscovery = true;
            discovery.Assemblies = Site.Modules.Select(module => module.GetType().Assembly);
        });
        services.SwaggerDocument(OpenApi.Configure);
        services.AddSingleton<OpenApi>();
    }

    public static void MapApi(this WebApplication app)
    {
        app.MapFastEndpoints(api =>
        {
            api.Endpoints.RoutePrefix = ApiRoutes.Root.TrimStart('/');
            api.Endpoints.NameGenerator = endpoint =>
                endpoint.EndpointType.Name.Replace("Endpoint", "", StringComparison.Ordinal);
            api.Errors.ProducesMetadataType = null;
            // The binder's own messages name our types, and only in English.
            api.Errors.ResponseBuilder = (failures, _, _) =>
                Refusal
                    .Invalid([
                        .. failures.Select(failure => new FieldError(
                            failure.PropertyName is "SerializerErrors" or "GeneralErrors"
                                ? "body"
                                : JsonNamingPolicy.CamelCase.ConvertName(failure.PropertyName),
                            T("Не е правилен JSON от очаквания вид.", "Is not well-formed JSON of the expected type.")
                        )),
                    ])
                    .ToProblem();
            api.Endpoints.Configurator = endpoint => endpoint.Options(route => route.RequireCors(ApiRoutes.AnyOrigin));
        });
        app.MapRead(ApiRoutes.OpenApi, async (OpenApi openApi) =>
                TypedResults.Text(await openApi.Json, "application/json")
            )
            .RequireCors(ApiRoutes.AnyOrigin);
    }
}
