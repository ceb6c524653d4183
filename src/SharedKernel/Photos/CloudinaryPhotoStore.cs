using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Wolverine;

namespace Unpopular.SharedKernel.Photos;

/// <summary>
/// A small client of Cloudinary's REST API. It uploads the largest copy, from which Cloudinary makes the others. While
/// Cloudinary is down or refuses, photos go to the data folder, so no upload is lost.
/// </summary>
public sealed class CloudinaryPhotoStore(
    IHttpClientFactory clients,
    CloudinarySettings settings,
    LocalPhotoStore local,
    IServiceScopeFactory scopes,
    ILogger<CloudinaryPhotoStore> logger
) : IPhotoStore
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    public async Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation)
    {
        var planned = photo.AtNewKey();
        var publicId = $"unpopular/{planned.Key}";
        var answer = await OutsideService.TryAsync(
            async patience => (Answer?)await UploadAsync(publicId, photo, patience),
            "Cloudinary",
            logger,
            CancellationToken.None,
            Patience
        );
        if (answer is { PublicId: { } id, SecureUrl: { } link })
            return planned with { Key = id, Link = link };

        // It may have arrived although no answer did.
        await DiscardAsync(planned with { Key = publicId, Link = CloudinaryLinks.Origin });
        return await local.SaveAsync(photo, cancellation);
    }

    /// <summary>Some minutes later, when an upload that was given up on has ended.</summary>
    public async Task DiscardAsync(StoredPhoto photo)
    {
        await using var scope = scopes.CreateAsyncScope();
        await scope
            .ServiceProvider.GetRequiredService<IMessageBus>()
            .ScheduleAsync(new DeletePhoto(photo), TimeSpan.FromMinutes(5));
    }

    public Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation) =>
        photo.Link is null
            ? local.ReadAsync(photo, cancellation)
            : OutsideService.TryAsync(
                async patience => (byte[]?)await clients.CreateClient().GetByteArrayAsync(photo.Link, patience),
                "Cloudinary",
                logger,
                cancellation,
                Patience
            );

    /// <summary>Throws when Cloudinary fails, so that the message is tried again.</summary>
    public async Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        await local.DeleteAsync(photo, cancellation);
        if (photo.Link is null)
            return;
        foreach (var key in new[] { photo.Key, photo.HiddenKey })
            await DestroyAsync(key, cancellation);
    }

    public async Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation)
    {
        await local.SetHiddenAsync(photo, isHidden, cancellation);
        if (photo.Link is null)
            return;
        var (from, to) = isHidden ? (photo.Key, photo.HiddenKey) : (photo.HiddenKey, photo.Key);
        using var form = new FormUrlEncodedContent([
            new("from_public_id", from),
            new("to_public_id", to),
            new("invalidate", "true"),
        ]);
        try
        {
            await CallAsync("rename", form, cancellation);
        }
        catch (HttpRequestException e) when (e.StatusCode == HttpStatusCode.NotFound)
        {
            // It has been moved already.
        }
    }

    /// <summary>Uploads and deletes, and throws where saving would fall back on the data folder.</summary>
    internal async Task TryAsync(ProcessedPhoto photo, CancellationToken cancellation)
    {
        var publicId = $"unpopular/{photo.AtNewKey().Key}";
        await DestroyAsync((await UploadAsync(publicId, photo, cancellation)).PublicId ?? publicId, cancellation);
    }

    private async Task<Answer> UploadAsync(string publicId, ProcessedPhoto photo, CancellationToken cancellation)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(publicId), "\"public_id\"" },
            { new ByteArrayContent(photo.Copies[^1].WebP), "\"file\"", "\"photo.webp\"" },
        };
        return await CallAsync("upload", form, cancellation);
    }

    private async Task DestroyAsync(string key, CancellationToken cancellation)
    {
        using var form = new FormUrlEncodedContent([new("public_id", key), new("invalidate", "true")]);
        var answer = await CallAsync("destroy", form, cancellation);
        if (answer.Result is not ("ok" or "not found"))
            throw new HttpRequestException($"Cloudinary did not delete {key}: {answer.Result}");
    }

    private async Task<Answer> CallAsync(string action, HttpContent form, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(settings.Api, action))
        {
            Content = form,
            Headers = { Authorization = settings.Credentials },
        };
        using var response = await clients.CreateClient().SendAsync(request, cancellation);
        var answer =
            response.Content.Headers.ContentType?.MediaType == "application/json"
                ? await response.Content.ReadFromJsonAsync<Answer>(cancellation)
                : null;
        return response.IsSuccessStatusCode && answer is not null
            ? answer
            : throw new HttpRequestException(
                $"Cloudinary answered {(int)response.StatusCode}. {answer?.Error?.Message}",
                inner: null,
                response.StatusCode
            );
    }

    private sealed record Answer(
        [property: JsonPropertyName("public_id")] string? PublicId,
        [property: JsonPropertyName("secure_url")] string? SecureUrl,
        string? Result,
        Fault? Error
    );

    private sealed record Fault(string? Message);
}
