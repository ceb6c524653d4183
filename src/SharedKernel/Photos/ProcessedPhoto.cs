namespace Unpopular.SharedKernel.Photos;

/// <summary>A photo that is ready to be stored.</summary>
/// <param name="Copies">Its copies, the smallest first.</param>
/// <param name="TakenAt">The position from the original's GPS tags, which no copy holds.</param>
public sealed record ProcessedPhoto(IReadOnlyList<PhotoCopy> Copies, (double Latitude, double Longitude)? TakenAt)
{
    internal PhotoCopy Largest => Copies[^1];

    /// <summary>Plans where its files will be stored.</summary>
    internal StoredPhoto AtNewKey() =>
        new(StoredPhoto.NewKey(), [.. Copies.Select(copy => copy.Width)], Largest.Height);
}
