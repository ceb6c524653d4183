using NJsonSchema;
using NJsonSchema.Generation;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.ReadApiReference;

/// <summary>Names types and enum values in OpenAPI as a caller sees them, and not as the code does.</summary>
internal sealed class PublicNames : ISchemaNameGenerator, ISchemaProcessor
{
    public string Generate(Type type) =>
        type == typeof(HttpValidationProblemDetails) ? "Problem"
        : type.IsGenericType ? $"{Generate(type.GenericTypeArguments[0])}Page"
        : type.Name.Replace("Json", "", StringComparison.Ordinal);

    public void Process(SchemaProcessorContext context)
    {
        if (!context.ContextualType.Type.IsEnum)
            return;
        context.Schema.Type = JsonObjectType.String;
        context.Schema.Format = context.Schema.Description = null;
        context.Schema.Enumeration.Clear();
        foreach (var name in Enum.GetNames(context.ContextualType.Type))
            context.Schema.Enumeration.Add(WireName.Policy.ConvertName(name));
    }
}
