using System.Collections.Frozen;
using System.Text.Json;

namespace Unpopular.SharedKernel.Text;

/// <summary>
/// Says how an enum's values are spelt in URLs, JSON and the database. For example, <c>MostLiked</c> is <c>most-
/// liked</c>.
/// </summary>
public static class WireName
{
    public static readonly JsonNamingPolicy Policy = JsonNamingPolicy.KebabCaseLower;

    public static string ToWireName<TEnum>(this TEnum value)
        where TEnum : struct, Enum => Known<TEnum>.Names[value];

    public static string[] All<TEnum>()
        where TEnum : struct, Enum => [.. Enum.GetValues<TEnum>().Select(ToWireName)];

    public static TEnum? Parse<TEnum>(string name)
        where TEnum : struct, Enum => Known<TEnum>.Values.TryGetValue(name, out var value) ? value : null;

    private static class Known<TEnum>
        where TEnum : struct, Enum
    {
        public static readonly FrozenDictionary<TEnum, string> Names = Enum.GetValues<TEnum>()
            .ToFrozenDictionary(value => value, value => Policy.ConvertName(value.ToString()));

        public static readonly FrozenDictionary<string, TEnum> Values = Names.ToFrozenDictionary(
            pair => pair.Value,
            pair => pair.Key,
            StringComparer.OrdinalIgnoreCase
        );
    }
}
