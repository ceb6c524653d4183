namespace Unpopular.Community.Notes;

/// <summary>A member's private note on a place. An emptied note stays, so that its versions never repeat.</summary>
/// <param name="Text">It is the note without markup, for searching and for a browser without scripts.</param>
public sealed record Note(
    string Id,
    Guid MemberId,
    long PlaceId,
    string Html,
    string Text,
    int Version,
    DateTimeOffset UpdatedAt
)
{
    /// <summary>A note that was never written is at this version.</summary>
    internal const int NoVersion = 0;

    internal static string IdOf(Guid memberId, long placeId) => $"{memberId}.{placeId}";

    /// <summary>Makes the version that follows <paramref name="before"/>, or the first if that is null.</summary>
    internal static Note Following(Note? before, Guid memberId, long placeId, NoteContent content, DateTimeOffset at)
    {
        var version = (before?.Version ?? NoVersion) + 1;
        return new Note(IdOf(memberId, placeId), memberId, placeId, content.Html, content.Text, version, at);
    }
}
