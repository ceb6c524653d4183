using System.Text.Json;

namespace Unpopular.SharedKernel.Storage;

/// <summary>Reads the data files that are compiled into a module.</summary>
public static class EmbeddedFile
{
    /// <param name="neighbour">Any type of the module that holds the file.</param>
    public static T ReadJson<T>(Type neighbour, string name, JsonSerializerOptions options)
    {
        using var stream = neighbour.Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize<T>(stream, options)!;
    }
}
