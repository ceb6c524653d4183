namespace Unpopular.Tests.Support;

/// <summary>One method of one path in an OpenAPI document. The method is in lower case, as it is there.</summary>
internal sealed record ApiOperation(string Path, string Method, JsonNode Definition)
{
    public HttpMethod HttpMethod => HttpMethod.Parse(Method);

    public List<JsonNode> Parameters => [.. Definition["parameters"]?.AsArray().OfType<JsonNode>() ?? []];

    public JsonNode? Body => Definition["requestBody"];
}
