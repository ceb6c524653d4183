using Namotion.Reflection;
using NJsonSchema;
using NSwag;
using NSwag.Generation.AspNetCore;
using NSwag.Generation.Processors;
using NSwag.Generation.Processors.Contexts;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Api;

/// <summary>Copies what an endpoint's <see cref="ApiRoute"/> says into its operation in OpenAPI.</summary>
internal sealed class OperationDescriber : IOperationProcessor
{
    /// <summary>Always gives true, which keeps the operation in the document.</summary>
    public bool Process(OperationProcessorContext context)
    {
        var endpoint = ((AspNetCoreOperationProcessorContext)context).ApiDescription.ActionDescriptor;
        var route = endpoint.EndpointMetadata.OfType<ApiRoute>().SingleOrDefault();
        if (route is not null)
            Describe(route, context);

        return true;
    }

    private static void Describe(ApiRoute route, OperationProcessorContext context)
    {
        var operation = context.OperationDescription.Operation;
        operation.Summary = route.Doc.Summary.English;

        operation.Security = [];
        if (route.Policy != OpenTo.Anyone)
            operation.Security.Add(new OpenApiSecurityRequirement { [OpenApi.BearerScheme] = [] });

        // NSwag keeps a body among the parameters, so they are cleared before the body is set.
        operation.Parameters.Clear();
        if (route.RawBody is { } bodyType)
            operation.RequestBody = DescribeBody(bodyType, context);

        foreach (var parameter in route.Doc.Parameters)
            operation.Parameters.Add(DescribeParameter(parameter, context.OperationDescription.Path));
    }

    private static OpenApiRequestBody DescribeBody(Type type, OperationProcessorContext context)
    {
        var schema = context.SchemaGenerator.GenerateWithReference<JsonSchema>(
            type.ToContextualType(),
            context.SchemaResolver
        );

        var body = new OpenApiRequestBody { IsRequired = true };
        body.Content["application/json"] = new OpenApiMediaType { Schema = schema };
        return body;
    }

    private static OpenApiParameter DescribeParameter(ApiParameter parameter, string path)
    {
        var isInPath = path.Contains("{" + parameter.Name + "}", StringComparison.Ordinal);
        return new OpenApiParameter
        {
            Name = parameter.Name,
            Description = parameter.Description.English,
            Kind = isInPath ? OpenApiParameterKind.Path : OpenApiParameterKind.Query,
            IsRequired = isInPath || parameter.IsRequired,
            Schema = SchemaOf(parameter),
        };
    }

    private static JsonSchema SchemaOf(ApiParameter parameter)
    {
        var oneValue = new JsonSchema { Type = TypeOf(parameter.Value) };
        foreach (var choice in parameter.Choices)
            oneValue.Enumeration.Add(choice);

        if (parameter.IsRepeatable)
            return new JsonSchema { Type = JsonObjectType.Array, Item = oneValue };

        return oneValue;
    }

    private static JsonObjectType TypeOf(ApiValue value) =>
        value switch
        {
            ApiValue.WholeNumber => JsonObjectType.Integer,
            ApiValue.Number => JsonObjectType.Number,
            _ => JsonObjectType.String,
        };
}
