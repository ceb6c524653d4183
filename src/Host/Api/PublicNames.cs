using NJsonSchema;
using NJsonSchema.Generation;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Api;

/// <summary>Names types and enum values in OpenAPI as a caller sees them, and not as the code does.</summary>
internal sealed class PublicNames : ISchemaNameGenerator, ISchemaProcessor
{
    public string Generate(Type type)
    {
        if (type == typeof(HttpValidationProblemDetails))
            return "Problem";

        // Every generic type in the API is a page of items.
        if (type.IsGenericType)
            return $"{Generate(type.GenericTypeArguments[0])}Page";

        return type.Name.Replace("Json", "", StringComparison.Ordinal);
    }

    public void Process(SchemaProcessorContext context)
    {
        var type = context.ContextualType.Type;
        if (!type.IsEnum)
            return;

        var schema = context.Schema;
        schema.Type = JsonObjectType.String;
        schema.Format = null;
        schema.Description = null;

        schema.Enumeration.Clear();
        foreach (var name in Enum.GetNames(type))
            schema.Enumeration.Add(WireName.Policy.ConvertName(name));
    }
}
