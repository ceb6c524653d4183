using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Photos;

public static class PhotoStoring
{
    /// <summary>Stores a photo for a change, and takes it out again when that change is refused or fails.</summary>
    public static async Task<Result<T>> SaveAndUseAsync<T>(
        this IPhotoStore store,
        ProcessedPhoto photo,
        Func<StoredPhoto, Task<Result<T>>> use,
        CancellationToken cancellation
    )
        where T : notnull
    {
        StoredPhoto? stored = null;
        var isUsed = false;
        try
        {
            stored = await store.SaveAsync(photo, cancellation);
            var result = await use(stored);
            isUsed = !result.IsRefused;
            return result;
        }
        catch (IOException fault) when (FullDisk.Caused(fault))
        {
            // After a refusal the form comes back with what was typed.
            return FullDisk.Refusal;
        }
        finally
        {
            if (stored is not null && !isUsed)
                await store.DiscardAsync(stored);
        }
    }
}
