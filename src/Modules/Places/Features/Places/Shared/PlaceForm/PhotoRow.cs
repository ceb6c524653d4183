namespace Unpopular.Places.Shared;

/// <summary>A photo in the form.</summary>
/// <param name="TakenAt">The position of a new upload, with which the script fills in an empty position.</param>
internal sealed record PhotoRow(Photo Photo, Position? TakenAt = null)
{
    private const int ThumbnailWidth = 480;

    /// <summary>The row that photo-draft.ts copies for each upload of a draft.</summary>
    public static readonly PhotoRow Template = new(new Photo("PHOTO_ID", AddedAt: default) { Link = "" });

    public string ThumbnailUrl => Photo.UrlAt(ThumbnailWidth);
}
