using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using NJsonSchema;
using NSwag;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.ReadApiReference;

internal sealed record ApiOperation(string Method, string Path, ApiDoc Doc, OpenApiOperation Spec)
{
    public JsonSchema? Body => Spec.RequestBody?.Content.Values.FirstOrDefault()?.Schema;
}

/// <summary>Rendered on the server, because the ready-made viewers need inline scripts, speak English only, and weigh megabytes.</summary>
[AllowAnonymous]
internal sealed class ApiReferenceModel(OpenApi openApi, EndpointDataSource routes) : PageModel
{
    public IReadOnlyList<ApiOperation> Operations { get; private set; } = [];

    public IDictionary<string, JsonSchema> Schemas { get; private set; } = null!;

    public async Task OnGetAsync()
    {
        var document = await openApi.Document;
        var docs = routes
            .Endpoints.Where(route => route.Metadata.GetMetadata<ApiRoute>() is not null)
            .ToDictionary(
                route => route.Metadata.GetRequiredMetadata<IEndpointNameMetadata>().EndpointName,
                route => route.Metadata.GetRequiredMetadata<ApiRoute>().Doc
            );
        Schemas = document.Definitions;
        Operations =
        [
            .. document
                .Operations.Select(found => new ApiOperation(
                    found.Method.ToUpperInvariant(),
                    found.Path[ApiRoutes.Root.Length..],
                    docs[found.Operation.OperationId],
                    found.Operation
                ))
                .OrderByDescending(operation => operation.Path.StartsWith("/places", StringComparison.Ordinal))
                .ThenBy(operation => operation.Path, StringComparer.Ordinal),
        ];
    }

    /// <summary>A type in short, and the name of the object that it leads to, if any.</summary>
    public (string Text, string? ObjectName) Describe(JsonSchema schema)
    {
        var actual = schema.ActualTypeSchema;
        var orNull = schema.IsNullable(SchemaType.OpenApi3) ? " | null" : "";
        if (actual.Item is { } item)
            return Describe(item) is var (text, inner) ? ($"{text}[]{orNull}", inner) : default;
        if (actual.IsEnumeration)
            return (string.Join(" | ", actual.Enumeration) + orNull, null);

        var name = Schemas.FirstOrDefault(entry => entry.Value == actual).Key;
        return (
            (
                name
                ?? (
                    actual.Format == JsonFormatStrings.DateTime
                        ? actual.Format
                        : actual.Type.ToString().ToLowerInvariant()
                )
            ) + orNull,
            name
        );
    }
}
