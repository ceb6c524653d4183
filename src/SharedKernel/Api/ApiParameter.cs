using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Api;

/// <summary>A query parameter, or a route parameter when the route has one of this name.</summary>
public sealed record ApiParameter(string Name, Phrase Description, ApiValue Value = ApiValue.Text)
{
    public IReadOnlyList<string> Choices { get; init; } = [];

    public bool IsRepeatable { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Describes a parameter that takes an enum's values, and may be given several times.</summary>
    public static ApiParameter AnyOf<TEnum>(string name, Phrase description)
        where TEnum : struct, Enum => new(name, description) { Choices = WireName.All<TEnum>(), IsRepeatable = true };
}
