using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

public static class PhotoStoring
{
    /// <summary>Takes the photo out of the store again when the change that would use it is refused or fails.</summary>
    public static async Task<Result<T>> SaveAndUseAsync<T>(
        this IPhotoStore store,
        ProcessedPhoto photo,
        Func<StoredPhoto, Task<Result<T>>> use,
        CancellationToken cancellation
    )
        where T : notnull
    {
        StoredPhoto? stored = null;
        Result<T>? result = null;
        try
        {
            stored = await store.SaveAsync(photo, cancellation);
            return result = await use(stored);
        }
        catch (IOException e) when (FullDisk.Caused(e))
        {
            // A refusal, so that the form comes back with what was typed.
            return FullDisk.Refusal;
        }
        finally
        {
            if (stored is not null && result is null or { IsRefused: true })
                await store.DiscardAsync(stored);
        }
    }
}
