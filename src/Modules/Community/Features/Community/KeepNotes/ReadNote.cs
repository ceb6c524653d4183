using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Notes;

namespace Unpopular.Community.KeepNotes;

/// <summary>Loads for all of a page's places when the first one asks.</summary>
internal sealed class OwnNotes(IQuerySession session, Caller caller)
{
    private IReadOnlyList<Note>? _loaded;

    public async Task<Note?> OfAsync(CardModel card, CancellationToken cancellation)
    {
        _loaded ??= caller.Member is { } member
            ? await session.LoadManyAsync<Note>(cancellation, card.Alongside.Select(id => Note.IdOf(member.Id, id)))
            : [];
        return _loaded.FirstOrDefault(note => note.PlaceId == card.Place.Id && note.Text.Length > 0);
    }
}

public sealed class ReadNote : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(CardModel model) =>
        await HttpContext.RequestServices.GetRequiredService<OwnNotes>().OfAsync(model, HttpContext.RequestAborted)
            is { } note
            ? View("/Features/Community/KeepNotes/_ReadNote.cshtml", note.Html)
            : Content("");
}
