namespace Unpopular.SharedKernel.Photos;

public interface IPhotoStore
{
    /// <summary>Stores all of the photo or none of it.</summary>
    Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation);

    /// <summary>The largest copy, or null when the store cannot give it.</summary>
    Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation);

    /// <summary>Moves its files between their public address and the secret one. Does nothing when they are there already.</summary>
    Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation);

    /// <summary>Does nothing for a photo that is gone already.</summary>
    Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation);

    /// <summary>Deletes a photo that was never used, now or later, and does not fail the request that gives it up.</summary>
    Task DiscardAsync(StoredPhoto photo);
}
