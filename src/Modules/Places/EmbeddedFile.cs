using System.Text.Json;

namespace Unpopular.Places;

/// <summary>The data files that are compiled into this module.</summary>
internal static class EmbeddedFile
{
    public static T ReadJson<T>(string name, JsonSerializerOptions options)
    {
        using var stream = typeof(EmbeddedFile).Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize<T>(stream, options)!;
    }
}
