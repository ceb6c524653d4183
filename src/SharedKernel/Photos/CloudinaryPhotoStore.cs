using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Wolverine;

namespace Unpopular.SharedKernel.Photos;

/// <summary>
/// Keeps photos at Cloudinary. It uploads the largest copy, from which Cloudinary makes the others. While Cloudinary is
/// down or refuses, photos go to the data folder, so no upload is lost.
/// </summary>
public sealed class CloudinaryPhotoStore(
    IHttpClientFactory clients,
    CloudinarySettings settings,
    LocalPhotoStore local,
    IServiceScopeFactory scopes,
    ILogger<CloudinaryPhotoStore> logger
) : IPhotoStore
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(15);

    // By then an upload that was given up on has ended, so it cannot arrive after its own deletion.
    private static readonly TimeSpan DiscardDelay = TimeSpan.FromMinutes(5);

    private readonly CloudinaryClient _cloudinary = new(clients, settings);

    public async Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation)
    {
        var planned = photo.AtNewKey();
        var publicId = PublicIdOf(planned);

        // The upload is not cancelled with its request, so that its outcome is always dealt with.
        var answer = await TryAskAsync(
            patience => _cloudinary.UploadAsync(publicId, photo.Largest.WebP, patience),
            CancellationToken.None
        );
        if (answer is { PublicId: not null, SecureUrl: not null })
            return planned with { Key = answer.PublicId, Link = answer.SecureUrl };

        // The photo may have arrived although no answer did. Any link marks it as one to delete at Cloudinary.
        await DiscardAsync(planned with { Key = publicId, Link = CloudinaryLinks.Origin });
        return await local.SaveAsync(photo, cancellation);
    }

    public async Task DiscardAsync(StoredPhoto photo)
    {
        await using var scope = scopes.CreateAsyncScope();
        var bus = scope.ServiceProvider.GetRequiredService<IMessageBus>();
        await bus.ScheduleAsync(new DeletePhoto(photo), DiscardDelay);
    }

    public Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        if (photo.Link is null)
            return local.ReadAsync(photo, cancellation);

        return TryAskAsync(patience => _cloudinary.DownloadAsync(photo.Link, patience), cancellation);
    }

    /// <summary>Throws when Cloudinary fails, so that the message is tried again.</summary>
    public async Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation)
    {
        await local.DeleteAsync(photo, cancellation);
        if (photo.Link is null)
            return;

        await _cloudinary.DestroyAsync(photo.Key, cancellation);
        await _cloudinary.DestroyAsync(photo.HiddenKey, cancellation);
    }

    public async Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation)
    {
        await local.SetHiddenAsync(photo, isHidden, cancellation);
        if (photo.Link is null)
            return;

        if (isHidden)
            await _cloudinary.RenameAsync(photo.Key, photo.HiddenKey, cancellation);
        else
            await _cloudinary.RenameAsync(photo.HiddenKey, photo.Key, cancellation);
    }

    /// <summary>Tests the account. It throws where saving would fall back on the data folder.</summary>
    internal async Task UploadAndDeleteAsync(ProcessedPhoto photo, CancellationToken cancellation)
    {
        var publicId = PublicIdOf(photo.AtNewKey());
        var answer = await _cloudinary.UploadAsync(publicId, photo.Largest.WebP, cancellation);
        await _cloudinary.DestroyAsync(answer.PublicId ?? publicId, cancellation);
    }

    private static string PublicIdOf(StoredPhoto planned) => $"unpopular/{planned.Key}";

    private Task<T?> TryAskAsync<T>(Func<CancellationToken, Task<T>> ask, CancellationToken cancellation)
        where T : class =>
        OutsideService.TryAsync<T>(
            async patience => await ask(patience),
            "Cloudinary",
            logger,
            cancellation,
            LongestWait
        );
}
