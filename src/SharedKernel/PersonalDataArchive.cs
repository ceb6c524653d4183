using System.IO.Compression;
using System.Text.Json;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel;

/// <summary>Adds files to the archive that each <see cref="IPersonalData"/> writes into.</summary>
public static class PersonalDataArchive
{
    private static readonly JsonSerializerOptions Readable = new(Json.Options) { WriteIndented = true };

    public static Task AddJsonAsync<T>(this ZipArchive archive, string name, T value, CancellationToken cancellation) =>
        archive.AddFileAsync(name, JsonSerializer.SerializeToUtf8Bytes(value, Readable), cancellation);

    public static async Task AddFileAsync(
        this ZipArchive archive,
        string name,
        byte[] content,
        CancellationToken cancellation
    )
    {
        await using var entry = await archive.CreateEntry(name).OpenAsync(cancellation);
        await entry.WriteAsync(content, cancellation);
    }
}
