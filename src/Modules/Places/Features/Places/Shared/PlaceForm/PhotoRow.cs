namespace Unpopular.Places.Shared;

/// <summary>A photo in the form.</summary>
/// <param name="TakenAt">The position of a new upload, with which the script fills in an empty position.</param>
internal sealed record PhotoRow(Photo Photo, Position? TakenAt = null)
{
    private const int ThumbnailWidth = 480;

    public string ThumbnailUrl => Photo.UrlAt(ThumbnailWidth);
}
