using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Api;

/// <summary>Describes an endpoint in both languages, for OpenAPI and the reference page.</summary>
public sealed record ApiDoc(Phrase Summary, params IReadOnlyList<ApiParameter> Parameters)
{
    /// <summary>A request that a reader can try, relative to the API's root.</summary>
    public string? Example { get; init; }
}

public enum ApiValue
{
    Text,
    WholeNumber,
    Number,
}

/// <summary>A query parameter, or a route parameter when the route has one of this name.</summary>
public sealed record ApiParameter(string Name, Phrase Description, ApiValue Value = ApiValue.Text)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsRepeatable { get; init; }

    public bool IsRequired { get; init; }

    public static ApiParameter AnyOf<TEnum>(string name, Phrase description)
        where TEnum : struct, Enum => new(name, description) { Choices = WireName.All<TEnum>(), IsRepeatable = true };
}
