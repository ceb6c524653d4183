using NSwag;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.ReadApiReference;

/// <summary>One request of the API, as the reference shows it.</summary>
internal sealed record ApiOperation(
    string Id,
    string Method,
    string Path,
    ApiDoc Doc,
    bool NeedsToken,
    TypeLabel? Body,
    IReadOnlyList<ApiOperation.Response> Responses
)
{
    public static ApiOperation Of(OpenApiOperationDescription described, ApiDoc doc, OpenApiDocument document)
    {
        var operation = described.Operation;
        var responses = operation.Responses.Select(response => new Response(
            Status: response.Key,
            Content: LabelOf(response.Value.Content, document)
        ));

        return new ApiOperation(
            Id: operation.OperationId,
            Method: described.Method.ToUpperInvariant(),
            Path: described.Path[ApiRoutes.Root.Length..],
            Doc: doc,
            NeedsToken: operation.Security.Count > 0,
            Body: LabelOf(operation.RequestBody?.Content, document),
            Responses: [.. responses]
        );
    }

    private static TypeLabel? LabelOf(IDictionary<string, OpenApiMediaType>? content, OpenApiDocument document)
    {
        var schema = content?.Values.FirstOrDefault()?.Schema;
        return schema is null ? null : TypeLabel.Of(schema, document);
    }

    public sealed record Response(string Status, TypeLabel? Content);
}
