using System.Text.Json;
using FastEndpoints;
using FastEndpoints.Swagger;
using FluentValidation.Results;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Api;

/// <summary>Serves the endpoints of all modules, and the OpenAPI document that describes them.</summary>
internal static class ApiSetup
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
            api.Endpoints.NameGenerator = endpoint => OperationIdOf(endpoint.EndpointType);
            api.Endpoints.Configurator = endpoint => endpoint.Options(route => route.RequireCors(ApiRoutes.AnyOrigin));
            api.Errors.ProducesMetadataType = null;
            api.Errors.ResponseBuilder = (failures, _, _) => DescribeUnreadableBody(failures);
        });

        app.MapRead(ApiRoutes.OpenApi, ServeOpenApiAsync).RequireCors(ApiRoutes.AnyOrigin);
    }

    private static string OperationIdOf(Type endpoint) =>
        endpoint.Name.Replace("Endpoint", "", StringComparison.Ordinal);

    // FastEndpoints' own messages name our types, and are only in English.
    private static HttpValidationProblemDetails DescribeUnreadableBody(List<ValidationFailure> failures)
    {
        var message = T("Не е правилен JSON от очаквания вид.", "Is not well-formed JSON of the expected type.");
        var errors = failures.Select(failure => new FieldError(FieldOf(failure), message)).ToList();
        return Refusal.Invalid(errors).ToProblem();
    }

    private static string FieldOf(ValidationFailure failure)
    {
        var isAboutWholeBody = failure.PropertyName is "SerializerErrors" or "GeneralErrors";
        return isAboutWholeBody ? "body" : JsonNamingPolicy.CamelCase.ConvertName(failure.PropertyName);
    }

    private static async Task<IResult> ServeOpenApiAsync(OpenApi openApi)
    {
        var json = await openApi.Json;
        return TypedResults.Text(json, "application/json");
    }
}
