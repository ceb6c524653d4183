using System.Security.Cryptography;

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

/// <param name="Key">Random, so that no one can guess a photo's address.</param>
/// <param name="Widths">Of its copies, smallest first.</param>
/// <param name="Height">Of the largest copy.</param>
public sealed record StoredPhoto(string Key, IReadOnlyList<int> Widths, int Height)
{
    /// <summary>Where Cloudinary serves it. Null for a photo in the data folder.</summary>
    public string? Link { get; init; }

    /// <summary>Its key while it is hidden, which only its author and moderators learn.</summary>
    public string HiddenKey { get; init; } = NewKey();

    /// <summary>As it is found while it is hidden.</summary>
    public StoredPhoto Hidden() =>
        this with
        {
            Key = HiddenKey,
            Link = Link?.Replace(Key, HiddenKey, StringComparison.Ordinal),
        };

    /// <summary>The smallest copy that is at least this wide, or else the largest.</summary>
    public string UrlAt(int width)
    {
        var fitting = Widths.FirstOrDefault(own => own >= width, Widths[^1]);
        return Link is null
            ? $"{LocalPhotoStore.Route}/{Key}-{fitting}.webp"
            : CloudinaryLinks.At(Link, fitting) ?? Link;
    }

    internal static StoredPhoto For(ProcessedPhoto photo) =>
        new(NewKey(), [.. photo.Copies.Select(copy => copy.Width)], photo.Copies[^1].Height);

    private static string NewKey() => RandomNumberGenerator.GetHexString(32, lowercase: true);
}
