using System.Text.Json;

namespace Unpopular.Places.Formats;

internal static class JsonText
{
    /// <summary>Adds the properties of <paramref name="members"/> to the JSON object with which a text ends.</summary>
    public static string AddMembers(string json, object members)
    {
        var withoutClosingBrace = json.AsSpan()[..^1];
        var withoutOpeningBrace = JsonSerializer.Serialize(members, Json.Options).AsSpan()[1..];
        return string.Concat(withoutClosingBrace, ",", withoutOpeningBrace);
    }
}
