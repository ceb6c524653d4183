using NJsonSchema;
using NSwag;

namespace Unpopular.Host.ReadApiReference;

/// <summary>A type in short, such as <c>Photo[] | null</c>.</summary>
/// <param name="ObjectName">The object that it links to. A plain value has none.</param>
internal sealed record TypeLabel(string Text, string? ObjectName)
{
    public static TypeLabel Of(JsonSchema schema, OpenApiDocument document)
    {
        var label = IgnoringNull(schema.ActualTypeSchema, document);
        if (schema.IsNullable(SchemaType.OpenApi3))
            return label with { Text = $"{label.Text} | null" };

        return label;
    }

    private static TypeLabel IgnoringNull(JsonSchema schema, OpenApiDocument document)
    {
        if (schema.Item is not null)
        {
            var item = Of(schema.Item, document);
            return item with { Text = $"{item.Text}[]" };
        }

        if (schema.IsEnumeration)
            return Plain(string.Join(" | ", schema.Enumeration));

        var objectName = document.Definitions.FirstOrDefault(definition => definition.Value == schema).Key;
        if (objectName is not null)
            return new TypeLabel(objectName, objectName);

        if (schema.Format == JsonFormatStrings.DateTime)
            return Plain(schema.Format);

        return Plain(schema.Type.ToString().ToLowerInvariant());
    }

    private static TypeLabel Plain(string text) => new(text, ObjectName: null);
}
