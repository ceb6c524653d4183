using FastEndpoints.Swagger;
using NSwag;
using NSwag.Generation;
using NSwag.Generation.AspNetCore;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.Api;

/// <summary>The OpenAPI document, made on first use from the endpoints and their <see cref="ApiDoc"/>.</summary>
internal sealed class OpenApi(IOpenApiDocumentGenerator generator, PublicAddress address)
{
    public const string BearerScheme = "Bearer";

    private const string Version = "v1";

    public Task<OpenApiDocument> Document => field ??= GenerateAsync();

    public Task<string> Json => field ??= SerializeAsync();

    public static void Configure(DocumentOptions options)
    {
        options.FlattenSchema = true;
        options.EnableJWTBearerAuth = false;
        options.ExcludeNonFastEndpoints = true;
        options.DocumentSettings = ConfigureGenerator;
    }

    private static void ConfigureGenerator(AspNetCoreOpenApiDocumentGeneratorSettings settings)
    {
        settings.DocumentName = Version;
        settings.Version = Version;
        settings.Title = "Unpopular";
        settings.Description =
            "Little-known places in Bulgaria. Errors are RFC 9457 problems, in the language of Accept-Language.";

        var bearer = new OpenApiSecurityScheme
        {
            Type = OpenApiSecuritySchemeType.Http,
            Scheme = "bearer",
            Description = "A token from POST /auth/token.",
        };
        settings.AddSecurity(BearerScheme, bearer);

        settings.MarkNonNullablePropsAsRequired();
        // Later releases add fields, which a generated client must accept.
        settings.SchemaSettings.AlwaysAllowAdditionalObjectProperties = true;
        settings.SchemaSettings.SchemaNameGenerator = new PublicNames();
        settings.SchemaSettings.SchemaProcessors.Add(new PublicNames());
        settings.OperationProcessors.Add(new OperationDescriber());
    }

    private async Task<OpenApiDocument> GenerateAsync()
    {
        var document = await generator.GenerateAsync(Version);
        UnwrapDescriptions(document);
        document.Servers.Add(new OpenApiServer { Url = address.Of("") });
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

    private async Task<string> SerializeAsync()
    {
        var document = await Document;
        return document.ToJson();
    }
}
