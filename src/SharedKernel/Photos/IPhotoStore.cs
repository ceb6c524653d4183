namespace Unpopular.SharedKernel.Photos;

public interface IPhotoStore
{
    /// <summary>Stores all of the photo or none of it.</summary>
    Task<StoredPhoto> SaveAsync(ProcessedPhoto photo, CancellationToken cancellation);

    /// <summary>The largest copy, or null when the store cannot give it.</summary>
    Task<byte[]?> ReadAsync(StoredPhoto photo, CancellationToken cancellation);

    /// <summary>Does nothing for a photo that is gone already.</summary>
    Task DeleteAsync(StoredPhoto photo, CancellationToken cancellation);
}

/// <param name="Key">Random, so that no one can guess a photo's address.</param>
/// <param name="Widths">Of its copies, smallest first.</param>
/// <param name="Height">Of the largest copy.</param>
public sealed record StoredPhoto(string Key, IReadOnlyList<int> Widths, int Height)
{
    /// <summary>The smallest copy that is at least this wide, or else the largest.</summary>
    public string UrlAt(int width) => $"{LocalPhotoStore.Route}/{Key}-{Widths.FirstOrDefault(own => own >= width, Widths[^1])}.webp";
}

/// <summary>Sent with the change that stops using the photo, so that a crash leaves no file behind.</summary>
public sealed record DeletePhoto(StoredPhoto Photo);

public static class DeletePhotoHandler
{
    public static Task Handle(DeletePhoto command, IPhotoStore store, CancellationToken cancellation) => store.DeleteAsync(command.Photo, cancellation);
}
