using Unpopular.Community.Notes;

namespace Unpopular.Community.KeepNotes;

/// <summary>Loads the caller's notes on all the places of a page at once, when the first is asked for.</summary>
internal sealed class OwnNotes(IQuerySession session, Caller caller)
{
    private IReadOnlyList<Note>? _loaded;

    public async Task<Note?> OfAsync(CardModel card, CancellationToken cancellation)
    {
        if (caller.Member is not { } member)
            return null;

        var noteIds = card.Alongside.Select(placeId => Note.IdOf(member.Id, placeId));
        _loaded ??= await session.LoadManyAsync<Note>(cancellation, noteIds);
        return _loaded.FirstOrDefault(note => note.PlaceId == card.Place.Id && note.Text.Length > 0);
    }
}
