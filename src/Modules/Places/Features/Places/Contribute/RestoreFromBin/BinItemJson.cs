using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contribute.RestoreFromBin;

/// <param name="PhotoId">Null when the whole place was deleted.</param>
/// <param name="Title">The place's title.</param>
/// <param name="CanRestore">False for what a moderator deleted.</param>
internal sealed record BinItemJson(
    long PlaceId,
    string? PhotoId,
    string Title,
    DateTime DeletedAt,
    DateTime KeptUntil,
    bool CanRestore
)
{
    public static BinItemJson Of(long placeId, string? photoId, string title, Deletion deletion, bool canRestore) =>
        new(placeId, photoId, title, deletion.At.UtcDateTime, deletion.KeptUntil().UtcDateTime, canRestore);
}
