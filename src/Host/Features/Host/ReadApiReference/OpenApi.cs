using FastEndpoints.Swagger;
using Namotion.Reflection;
using NJsonSchema;
using NSwag;
using NSwag.Generation;
using NSwag.Generation.AspNetCore;
using NSwag.Generation.Processors;
using NSwag.Generation.Processors.Contexts;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.ReadApiReference;

/// <summary>The OpenAPI document, made on first use from the endpoints and their <see cref="ApiDoc"/>.</summary>
internal sealed class OpenApi(IOpenApiDocumentGenerator generator, PublicAddress address)
{
    private const string Name = "v1";
    private const string Bearer = "Bearer";

    public Task<OpenApiDocument> Document => field ??= GenerateAsync();

    public Task<string> Json => field ??= SerializeAsync();

    public static void Configure(DocumentOptions options)
    {
        options.FlattenSchema = true;
        options.EnableJWTBearerAuth = false;
        options.ExcludeNonFastEndpoints = true;
        options.DocumentSettings = settings =>
        {
            (settings.DocumentName, settings.Title, settings.Version) = (Name, "Unpopular", Name);
            settings.Description =
                "Little-known places in Bulgaria. Errors are RFC 9457 problems, in the language of Accept-Language.";
            settings.AddSecurity(
                Bearer,
                new()
                {
                    Type = OpenApiSecuritySchemeType.Http,
                    Scheme = "bearer",
                    Description = "A token from POST /auth/token.",
                }
            );
            settings.MarkNonNullablePropsAsRequired();
            // Later releases add fields, which a generated client must accept.
            settings.SchemaSettings.AlwaysAllowAdditionalObjectProperties = true;
            settings.SchemaSettings.SchemaNameGenerator = new PublicNames();
            settings.SchemaSettings.SchemaProcessors.Add(new PublicNames());
            settings.OperationProcessors.Add(new OperationProcessor(Describe));
        };
    }

    private async Task<OpenApiDocument> GenerateAsync()
    {
        var document = await generator.GenerateAsync(Name);
        UnwrapDescriptions(document);
        document.Servers.Add(new() { Url = address.Of("") });
        return document;
    }

    // Descriptions come from comments, whose line breaks mean nothing.
    private static void UnwrapDescriptions(OpenApiDocument document)
    {
        var schemas = document.Components.Schemas.Values;
        var properties = schemas.SelectMany(schema => schema.Properties.Values);
        foreach (var described in schemas.Concat(properties))
        {
            if (described.Description is { } description)
                described.Description = string.Join(' ', description.Split('\n', StringSplitOptions.TrimEntries));
        }
    }

    private async Task<string> SerializeAsync() => (await Document).ToJson();

    private static bool Describe(OperationProcessorContext context)
    {
        var metadata = ((AspNetCoreOperationProcessorContext)context).ApiDescription.ActionDescriptor.EndpointMetadata;
        if (metadata.OfType<ApiRoute>().SingleOrDefault() is not { Doc: var doc } route)
            return true;

        var operation = context.OperationDescription.Operation;
        operation.Summary = doc.Summary.English;
        operation.Security = route.Policy == OpenTo.Anyone ? [] : [new() { [Bearer] = [] }];
        operation.Parameters.Clear();
        if (route.RawBody is { } body)
            operation.RequestBody = new()
            {
                IsRequired = true,
                Content =
                {
                    ["application/json"] = new()
                    {
                        Schema = context.SchemaGenerator.GenerateWithReference<JsonSchema>(
                            body.ToContextualType(),
                            context.SchemaResolver
                        ),
                    },
                },
            };
        foreach (var parameter in doc.Parameters)
        {
            var isInPath = context.OperationDescription.Path.Contains(
                $"{{{parameter.Name}}}",
                StringComparison.Ordinal
            );
            operation.Parameters.Add(
                new()
                {
                    Name = parameter.Name,
                    Description = parameter.Description.English,
                    Kind = isInPath ? OpenApiParameterKind.Path : OpenApiParameterKind.Query,
                    IsRequired = isInPath || parameter.IsRequired,
                    Schema = SchemaOf(parameter),
                }
            );
        }

        return true;
    }

    private static JsonSchema SchemaOf(ApiParameter parameter)
    {
        var schema = new JsonSchema
        {
            Type = parameter.Value switch
            {
                ApiValue.WholeNumber => JsonObjectType.Integer,
                ApiValue.Number => JsonObjectType.Number,
                _ => JsonObjectType.String,
            },
        };
        foreach (var choice in parameter.Choices)
            schema.Enumeration.Add(choice);
        return parameter.IsRepeatable ? new() { Type = JsonObjectType.Array, Item = schema } : schema;
    }
}
