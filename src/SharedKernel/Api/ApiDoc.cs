using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Api;

/// <summary>Describes an endpoint in both languages, for OpenAPI and the reference page.</summary>
public sealed record ApiDoc(Phrase Summary, params IReadOnlyList<ApiParameter> Parameters)
{
    /// <summary>A request that a reader can try, relative to the API's root.</summary>
    public string? Example { get; init; }
}
