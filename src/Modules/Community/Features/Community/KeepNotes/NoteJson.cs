using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Community.KeepNotes;

internal sealed record NoteJson(
    long PlaceId,
    string PlaceTitle,
    string PlaceUrl,
    string Html,
    string Text,
    int Version,
    DateTime? UpdatedAt,
    bool IsPlaceDeleted
)
{
    // A note that was never written is described as an empty one.
    internal static NoteJson Of(NotedPlace place, Note? note, PublicAddress address) =>
        new(
            place.Id,
            place.Title,
            address.Of(place.Path),
            note?.Html ?? "",
            note?.Text ?? "",
            note?.Version ?? Note.NoVersion,
            note?.UpdatedAt.UtcDateTime,
            place.IsDeleted
        );
}
