using System.Net;
using System.Text;
using Unpopular.Community.Integration;
using Unpopular.Community.Locking;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.KeepNotes;

/// <param name="Version">If given, the note is saved only while it is still at this one. A note that does not exist is at 0.</param>
internal sealed record NoteInput(string? Html, int? Version);

internal sealed record NoteJson(
    long PlaceId,
    string PlaceTitle,
    string PlaceUrl,
    string Html,
    string Text,
    int Version,
    DateTime? UpdatedAt
);

internal sealed record NoteList(IReadOnlyList<NoteJson> Items, int Total, string? Next);

/// <summary>Every note is found by its writer's own id, so there is no way to ask for another's.</summary>
internal sealed class KeepNotesHandler(
    IDocumentSession session,
    PublicPlaces others,
    Caller caller,
    PublicAddress address,
    TimeProvider clock
)
{
    private const int PageSize = 20;

    /// <summary>An empty one at version 0 when there is none.</summary>
    public async Task<NoteJson> GetAsync(PlaceSummary place, CancellationToken cancellation) =>
        Describe(place, await session.LoadAsync<Note>(IdOf(place), cancellation));

    public async Task<Result<NoteJson>> SaveAsync(PlaceSummary place, NoteInput input, CancellationToken cancellation)
    {
        var clean = NoteMarkup.Clean(input.Html);
        if (clean.IsRefused)
            return clean.Refusal;
        var (html, text) = clean.Value.Text.Length == 0 ? NoteContent.Empty : clean.Value;

        if (await session.BeginWriteAsync(caller.SignedIn.Id, place.Id, cancellation) is { } gone)
            return gone;
        var before = await session.LoadAsync<Note>(IdOf(place), cancellation);
        // The same text again is a retry whose first answer was lost, and no conflict.
        if ((before?.Html ?? "") == html)
            return Describe(place, before);
        if (input.Version is { } known && known != (before?.Version ?? 0) && (known != 0 || before!.Text.Length > 0))
        {
            return Refusal.Conflict(
                T(
                    "Бележката е променена на друго устройство. Ако запазите пак, тази ще я замени.",
                    "The note was changed on another device. If you save again, this one replaces it."
                )
            );
        }

        var note = new Note(
            IdOf(place),
            caller.SignedIn.Id,
            place.Id,
            html,
            text,
            (before?.Version ?? 0) + 1,
            clock.GetUtcNow()
        );
        session.Store(note);
        return await session.CommitAsync<NoteJson>(Describe(place, note), cancellation);
    }

    /// <summary>By the place's id alone, so that it works while the place is hidden.</summary>
    public async Task<Result<Done>> DeleteAsync(string? placeId, CancellationToken cancellation)
    {
        var place =
            Digits.Parse(placeId) is { } id
            && await session.CheckExistsAsync<Note>(Note.IdOf(caller.SignedIn.Id, id), cancellation)
                ? Hidden(id)
                : await others.FindAsync(placeId, cancellation);
        return (await place.ThenAsync(found => SaveAsync(found, new("", Version: null), cancellation))).Map(_ =>
            Done.Value
        );
    }

    /// <summary>The latest first. One person's notes are few enough to search in memory, in either script.</summary>
    public Task<Result<NoteList>> ListAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish(
                (Words: Fold(query.Text("q") ?? "").Split(' '), Skipped: query.WholeNumber("cursor", 0, 1_000_000) ?? 0)
            )
            .MapAsync(async asked =>
            {
                var found = (await AllAsync(cancellation)).FindAll(note =>
                    Fold($"{note.PlaceTitle} {note.Text}") is var folded && asked.Words.All(folded.Contains)
                );
                return new NoteList(
                    [.. found.Skip(asked.Skipped).Take(PageSize)],
                    found.Count,
                    found.Count > asked.Skipped + PageSize ? $"{asked.Skipped + PageSize}" : null
                );
            });

    public async Task<Download> DownloadAsync(CancellationToken cancellation)
    {
        var notes = (await AllAsync(cancellation)).Select(note =>
            $"<h2><a href=\"{note.PlaceUrl}\">{WebUtility.HtmlEncode(note.PlaceTitle)}</a></h2>\n{note.Html}\n"
        );
        var page =
            $"<!doctype html>\n<meta charset=\"utf-8\">\n<title>{T("Моите бележки", "My notes")}</title>\n{string.Concat(notes)}";
        return new(new MemoryStream(Encoding.UTF8.GetBytes(page)), "text/html", "unpopular-notes.html");
    }

    private static PlaceSummary Hidden(long id) =>
        new(id, T("Скрито място", "A hidden place"), $"/places/{id}", City: null, OwnerId: null);

    private static string Fold(string text) =>
        Transliteration.ToLatin(text.ToLowerInvariant()).Replace("iya", "ia", StringComparison.Ordinal);

    private async Task<List<NoteJson>> AllAsync(CancellationToken cancellation)
    {
        var memberId = caller.SignedIn.Id;
        var notes = await session
            .Query<Note>()
            .Where(note => note.MemberId == memberId && note.Text != "")
            .ToListAsync(cancellation);
        var places = (await others.FindAllAsync([.. notes.Select(note => note.PlaceId)], cancellation)).ToDictionary(
            place => place.Id
        );
        return
        [
            .. notes
                .OrderByDescending(note => note.UpdatedAt)
                .Select(note => Describe(places.GetValueOrDefault(note.PlaceId) ?? Hidden(note.PlaceId), note)),
        ];
    }

    private string IdOf(PlaceSummary place) => Note.IdOf(caller.SignedIn.Id, place.Id);

    private NoteJson Describe(PlaceSummary place, Note? note) =>
        new(
            place.Id,
            place.Title,
            address.Of(place.Path),
            note?.Html ?? "",
            note?.Text ?? "",
            note?.Version ?? 0,
            note?.UpdatedAt.UtcDateTime
        );
}
