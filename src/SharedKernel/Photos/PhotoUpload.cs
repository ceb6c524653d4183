using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Photos;

public sealed class PhotoUpload
{
    public IFormFile? File { get; init; }
}

public static class PhotoStoring
{
    /// <summary>Takes the photo out of the store again when the change that would use it is refused or fails.</summary>
    public static async Task<Result<T>> SaveAndUseAsync<T>(
        this IPhotoStore store, ProcessedPhoto photo, Func<StoredPhoto, Task<Result<T>>> use, CancellationToken cancellation) where T : notnull
    {
        var stored = await store.SaveAsync(photo, cancellation);
        Result<T>? result = null;
        try
        {
            return result = await use(stored);
        }
        finally
        {
            if (result is null or { IsRefused: true }) await store.DiscardAsync(stored);
        }
    }
}
