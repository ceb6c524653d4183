namespace Unpopular.SharedKernel.Photos;

public interface IPhotoStore
{
    /// <summary>Stores all of the photo or none of it.</summary>
    Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation);

    /// <summary>Gives the largest copy, or null when the store cannot give it.</summary>
    Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation);

    /// <summary>
    /// Moves a photo's files between their public address and their secret one. It does nothing when they are there
    /// already.
    /// </summary>
    Task SetHiddenAsync(StoredPhoto photo, bool isHidden, CancellationToken cancellation);

    /// <summary>Does nothing for a photo that is gone already.</summary>
    Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation);

    /// <summary>Deletes a photo that was never used, now or later, without failing the current request.</summary>
    Task DiscardAsync(StoredPhoto photo);
}
