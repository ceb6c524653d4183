using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Serialization;

namespace Unpopular.SharedKernel.Photos;

/// <summary>A small client of Cloudinary's REST API. Each call throws when Cloudinary fails or refuses.</summary>
internal sealed class CloudinaryClient(IHttpClientFactory clients, CloudinarySettings settings)
{
    public async Task<Answer> UploadAsync(string publicId, byte[] webP, CancellationToken cancellation)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(publicId), "\"public_id\"" },
            { new ByteArrayContent(webP), "\"file\"", "\"photo.webp\"" },
        };
        return await CallAsync("upload", form, cancellation);
    }

    public Task<byte[]> DownloadAsync(string link, CancellationToken cancellation) =>
        clients.CreateClient().GetByteArrayAsync(link, cancellation);

    public async Task RenameAsync(string fromId, string toId, CancellationToken cancellation)
    {
        using var form = new FormUrlEncodedContent([
            new("from_public_id", fromId),
            new("to_public_id", toId),
            new("invalidate", "true"),
        ]);

        try
        {
            await CallAsync("rename", form, cancellation);
        }
        catch (HttpRequestException fault) when (fault.StatusCode == HttpStatusCode.NotFound)
        {
            // It has been renamed already.
        }
    }

    public async Task DestroyAsync(string publicId, CancellationToken cancellation)
    {
        using var form = new FormUrlEncodedContent([new("public_id", publicId), new("invalidate", "true")]);
        var answer = await CallAsync("destroy", form, cancellation);
        if (answer.Result is not ("ok" or "not found"))
            throw new HttpRequestException($"Cloudinary did not delete {publicId}: {answer.Result}");
    }

    private async Task<Answer> CallAsync(string action, HttpContent form, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(settings.Api, action));
        request.Headers.Authorization = settings.Credentials;
        request.Content = form;

        using var response = await clients.CreateClient().SendAsync(request, cancellation);
        var isJson = response.Content.Headers.ContentType?.MediaType == "application/json";
        var answer = isJson ? await response.Content.ReadFromJsonAsync<Answer>(cancellation) : null;
        if (response.IsSuccessStatusCode && answer is not null)
            return answer;

        var message = $"Cloudinary answered {(int)response.StatusCode}. {answer?.Error?.Message}";
        throw new HttpRequestException(message, inner: null, response.StatusCode);
    }

    public sealed record Answer(
        [property: JsonPropertyName("public_id")] string? PublicId,
        [property: JsonPropertyName("secure_url")] string? SecureUrl,
        string? Result,
        Fault? Error
    );

    public sealed record Fault(string? Message);
}
