using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Net.Http.Headers;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Api;

/// <summary>An answer with an ETag of its content, which a client that has it already gets as 304.</summary>
public static class TaggedJson
{
    // This much of the hash is enough to tell the versions of one answer apart.
    private const int TagBytes = 12;

    public static IResult Of<TValue>(TValue value) =>
        Of(JsonSerializer.SerializeToUtf8Bytes(value, Json.Options), "application/json; charset=utf-8");

    public static IResult Of(byte[] content, string mediaType)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(content), offset: 0, TagBytes);

        // The tag is weak, since the same content is sent in several compressions.
        var tag = new EntityTagHeaderValue($"\"{hash}\"", isWeak: true);
        return TypedResults.Bytes(content, mediaType, entityTag: tag);
    }
}
