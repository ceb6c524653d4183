using NJsonSchema;
using NSwag;

namespace Unpopular.Host.ReadApiReference;

/// <summary>One JSON object of the API, as the reference shows it.</summary>
internal sealed record ApiObject(string Name, IReadOnlyList<ApiObject.Field> Fields)
{
    public static ApiObject Of(string name, JsonSchema schema, OpenApiDocument document)
    {
        var fields = schema.ActualProperties.Select(property => new Field(
            Name: property.Key,
            Type: TypeLabel.Of(property.Value, document)
        ));
        return new ApiObject(name, [.. fields]);
    }

    public sealed record Field(string Name, TypeLabel Type);
}
