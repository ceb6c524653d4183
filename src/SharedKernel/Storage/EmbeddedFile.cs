using System.Text.Json;

namespace Unpopular.SharedKernel.Storage;

/// <summary>The data files that are compiled into a module, which any of its types stands for.</summary>
public static class EmbeddedFile
{
    public static T ReadJson<T>(Type neighbour, string name, JsonSerializerOptions options)
    {
        using var stream = neighbour.Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize<T>(stream, options)!;
    }
}
