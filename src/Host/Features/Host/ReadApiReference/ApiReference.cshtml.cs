using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using NSwag;
using Unpopular.Host.Api;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.ReadApiReference;

/// <summary>
/// The reference is a page of our own, because the ready-made viewers need inline scripts, speak English only, and
/// weigh megabytes.
/// </summary>
[AllowAnonymous]
internal sealed class ApiReferenceModel(OpenApi openApi, EndpointDataSource routes) : PageModel
{
    private static readonly List<string> MethodOrder = ["GET", "POST", "PUT", "DELETE"];

    public IReadOnlyList<ApiOperation> Operations { get; private set; } = [];

    public IReadOnlyList<ApiObject> Objects { get; private set; } = [];

    public async Task OnGetAsync()
    {
        var document = await openApi.Document;
        Operations = ListOperations(document);
        Objects = ListObjects(document);
    }

    private List<ApiOperation> ListOperations(OpenApiDocument document)
    {
        var docs = DocsByOperationId();
        var operations = document.Operations.Select(described =>
            ApiOperation.Of(described, docs[described.Operation.OperationId], document)
        );

        // Places come first, since most readers are here for them.
        return operations
            .OrderByDescending(operation => operation.Path.StartsWith("/places", StringComparison.Ordinal))
            .ThenBy(operation => operation.Path, StringComparer.Ordinal)
            .ThenBy(operation => MethodOrder.IndexOf(operation.Method))
            .ToList();
    }

    // The OpenAPI document is only in English, and the endpoints' own descriptions are in both languages.
    private Dictionary<string, ApiDoc> DocsByOperationId()
    {
        var apiEndpoints = routes.Endpoints.Where(endpoint => endpoint.Metadata.GetMetadata<ApiRoute>() is not null);
        return apiEndpoints.ToDictionary(
            endpoint => endpoint.Metadata.GetRequiredMetadata<IEndpointNameMetadata>().EndpointName,
            endpoint => endpoint.Metadata.GetRequiredMetadata<ApiRoute>().Doc
        );
    }

    private static List<ApiObject> ListObjects(OpenApiDocument document) =>
        document
            .Definitions.Where(definition => !definition.Value.IsEnumeration)
            .OrderBy(definition => definition.Key, StringComparer.Ordinal)
            .Select(definition => ApiObject.Of(definition.Key, definition.Value, document))
            .ToList();
}
