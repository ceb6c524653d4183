using Unpopular.Community.Integration;
using Unpopular.Community.Locking;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Community.KeepNotes;

/// <summary>Reads and writes one note. It is found by the caller's own id, so no one can ask for another's.</summary>
internal sealed class KeepNotesHandler(
    IDocumentSession session,
    PublicPlaces places,
    DeletedPlaces deletedPlaces,
    Caller caller,
    PublicAddress address,
    TimeProvider clock
)
{
    private static Refusal ChangedElsewhere =>
        Refusal.Conflict(
            T(
                "Бележката е променена на друго устройство. Ако запазите пак, тази ще я замени.",
                "The note was changed on another device. If you save again, this one replaces it."
            )
        );

    /// <summary>Finds a public place, or a deleted one on which the caller has a note.</summary>
    public async Task<Result<NotedPlace>> FindPlaceAsync(string? placeId, CancellationToken cancellation)
    {
        var place = await places.FindAsync(placeId, cancellation);
        if (!place.IsRefused)
            return NotedPlace.Of(place.Value);
        if (Digits.Parse(placeId) is not { } id || !await HasNoteAsync(id, cancellation))
            return place.Refusal;

        var titles = await deletedPlaces.TitlesAsync([id], cancellation);
        return titles.TryGetValue(id, out var title) ? NotedPlace.Deleted(id, title) : place.Refusal;
    }

    /// <summary>Gives an empty note when there is none.</summary>
    public async Task<NoteJson> GetAsync(NotedPlace place, CancellationToken cancellation)
    {
        var note = await session.LoadAsync<Note>(OwnNoteId(place.Id), cancellation);
        return NoteJson.Of(place, note, address);
    }

    public async Task<Result<NoteJson>> SaveAsync(string? placeId, NoteInput input, CancellationToken cancellation)
    {
        var place = await FindPlaceAsync(placeId, cancellation);
        if (place.IsRefused)
            return place.Refusal;

        return await SaveAsync(place.Value, input, cancellation);
    }

    public async Task<Result<NoteJson>> SaveAsync(NotedPlace place, NoteInput input, CancellationToken cancellation)
    {
        var cleaned = NoteMarkup.Clean(input.Html);
        if (cleaned.IsRefused)
            return cleaned.Refusal;

        // Markup without any text is an empty note.
        var content = cleaned.Value.Text.Length == 0 ? NoteContent.Empty : cleaned.Value;

        var memberId = caller.SignedIn.Id;
        long? standingId = place.IsDeleted ? null : place.Id;
        if (await session.BeginWriteAsync(memberId, standingId, cancellation) is { } gone)
            return gone;

        // The same text again is a retry whose first answer was lost, and no conflict.
        var stored = await session.LoadAsync<Note>(OwnNoteId(place.Id), cancellation);
        if (content.Html == (stored?.Html ?? ""))
            return NoteJson.Of(place, stored, address);
        if (IsStale(input.Version, stored))
            return ChangedElsewhere;

        var note = Note.Following(stored, memberId, place.Id, content, clock.GetUtcNow());
        session.Store(note);
        await session.SaveChangesAsync(cancellation);
        return NoteJson.Of(place, note, address);
    }

    public async Task<Result<Done>> DeleteAsync(string? placeId, CancellationToken cancellation)
    {
        var place = await PlaceToClearAsync(placeId, cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var emptied = await SaveAsync(place.Value, new NoteInput(Html: "", Version: null), cancellation);
        return emptied.IsRefused ? emptied.Refusal : Done.Value;
    }

    private static bool IsStale(int? knownVersion, Note? stored)
    {
        if (knownVersion is null)
            return false;
        if (stored is null)
            return knownVersion != Note.NoVersion;

        // An emptied note is still stored, but a client may rightly believe that there is none.
        if (knownVersion == Note.NoVersion && stored.Text.Length == 0)
            return false;

        return knownVersion != stored.Version;
    }

    /// <summary>A note that exists can be deleted even while its place is hidden.</summary>
    private async Task<Result<NotedPlace>> PlaceToClearAsync(string? placeId, CancellationToken cancellation)
    {
        var place = await FindPlaceAsync(placeId, cancellation);
        if (place.IsRefused && Digits.Parse(placeId) is { } id && await HasNoteAsync(id, cancellation))
            return NotedPlace.Hidden(id);

        return place;
    }

    private Task<bool> HasNoteAsync(long placeId, CancellationToken cancellation) =>
        session.CheckExistsAsync<Note>(OwnNoteId(placeId), cancellation);

    private string OwnNoteId(long placeId) => Note.IdOf(caller.SignedIn.Id, placeId);
}
