using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Net.Http.Headers;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Api;

/// <summary>An answer with an ETag of its content, which a client that has it already gets as 304.</summary>
public static class TaggedJson
{
    public static IResult Of<TValue>(TValue value) =>
        Of(JsonSerializer.SerializeToUtf8Bytes(value, Json.Options), "application/json; charset=utf-8");

    // Weak, since the same content is sent in several compressions.
    public static IResult Of(byte[] content, string mediaType) =>
        TypedResults.Bytes(
            content,
            mediaType,
            entityTag: new EntityTagHeaderValue(
                $"\"{Convert.ToHexStringLower(SHA256.HashData(content), 0, 12)}\"",
                isWeak: true
            )
        );
}
