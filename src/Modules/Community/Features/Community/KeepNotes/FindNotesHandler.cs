using System.Net;
using System.Text;
using Unpopular.Community.Integration;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Community.KeepNotes;

/// <summary>Lists, searches and downloads the caller's own notes, the latest first.</summary>
internal sealed class FindNotesHandler(
    IQuerySession session,
    PublicPlaces places,
    DeletedPlaces deletedPlaces,
    Caller caller,
    PublicAddress address
)
{
    private const int PageSize = 20;
    private const int MostSkipped = 1_000_000;

    public async Task<Result<NoteList>> ListAsync(QueryReader query, CancellationToken cancellation)
    {
        var search = query.Text("q");
        var skipped = query.WholeNumber("cursor", 0, MostSkipped) ?? 0;
        if (query.Finish(Done.Value).Refusal is { } invalid)
            return invalid;

        var notes = await LoadOwnAsync(cancellation);
        if (search is not null)
            return await SearchAsync(notes, search, skipped, cancellation);

        var shown = await DescribeAsync([.. notes.Skip(skipped).Take(PageSize)], cancellation);
        return PageOf(shown, total: notes.Count, skipped);
    }

    public async Task<Download> DownloadAsync(CancellationToken cancellation)
    {
        var notes = await LoadOwnAsync(cancellation);
        var described = await DescribeAsync(notes, cancellation);

        var head = $"<!doctype html>\n<meta charset=\"utf-8\">\n<title>{T("Моите бележки", "My notes")}</title>\n";
        var page = head + string.Concat(described.Select(SectionOf));
        return new Download(new MemoryStream(Encoding.UTF8.GetBytes(page)), "text/html", "unpopular-notes.html");
    }

    private static string SectionOf(NoteJson note) =>
        $"<h2><a href=\"{note.PlaceUrl}\">{WebUtility.HtmlEncode(note.PlaceTitle)}</a></h2>\n{note.Html}\n";

    private static NoteList PageOf(List<NoteJson> shown, int total, int skipped)
    {
        var nextStart = skipped + PageSize;
        return new NoteList(shown, total, Next: nextStart < total ? $"{nextStart}" : null);
    }

    private static bool HasAll(string[] words, NoteJson note)
    {
        var text = ToSearchForm($"{note.PlaceTitle} {note.Text}");
        return words.All(text.Contains);
    }

    /// <summary>Lets a word in one script match the same word in the other.</summary>
    private static string ToSearchForm(string text)
    {
        var latin = Transliteration.ToLatin(text.ToLowerInvariant());

        // "ия" becomes "ia" at a word's end and "iya" inside one, and a search may end in the middle of a word.
        return latin.Replace("iya", "ia", StringComparison.Ordinal);
    }

    /// <summary>One person's notes are few enough to search in memory. The titles of their places count too.</summary>
    private async Task<NoteList> SearchAsync(
        List<Note> notes,
        string search,
        int skipped,
        CancellationToken cancellation
    )
    {
        var words = ToSearchForm(search).Split(' ');
        var described = await DescribeAsync(notes, cancellation);
        var matches = described.FindAll(note => HasAll(words, note));
        return PageOf([.. matches.Skip(skipped).Take(PageSize)], total: matches.Count, skipped);
    }

    private async Task<List<Note>> LoadOwnAsync(CancellationToken cancellation)
    {
        var memberId = caller.SignedIn.Id;
        var notes = await session
            .Query<Note>()
            .Where(note => note.MemberId == memberId && note.Text != "")
            .ToListAsync(cancellation);
        return [.. notes.OrderByDescending(note => note.UpdatedAt)];
    }

    private async Task<List<NoteJson>> DescribeAsync(List<Note> notes, CancellationToken cancellation)
    {
        var found = await places.FindAllAsync(notes.Select(note => note.PlaceId), cancellation);
        var publicPlaces = found.ToDictionary(place => place.Id);
        var otherIds = notes.Select(note => note.PlaceId).Except(publicPlaces.Keys);
        var deletedTitles = await deletedPlaces.TitlesAsync(otherIds, cancellation);
        return notes.ConvertAll(note => NoteJson.Of(PlaceOf(note.PlaceId), note, address));

        NotedPlace PlaceOf(long id)
        {
            if (publicPlaces.TryGetValue(id, out var place))
                return NotedPlace.Of(place);

            return deletedTitles.TryGetValue(id, out var title) ? NotedPlace.Deleted(id, title) : NotedPlace.Hidden(id);
        }
    }
}
