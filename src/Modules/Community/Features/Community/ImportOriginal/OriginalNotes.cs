using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Community.ImportOriginal;

/// <summary>Imports the notes of those who have an account, since no one else could ever read or delete one.</summary>
internal sealed class OriginalNotes(
    IDocumentSession session,
    OriginalDump dump,
    ImportedRows imported,
    TimeProvider clock
)
{
    private const string Table = "notes";

    public async Task ImportAsync(CancellationToken cancellation)
    {
        // Of a member's several notes on one place, the last in the dump is the one that is kept.
        foreach (var row in dump.Rows(Table).Reverse())
            await AddAsync(row, cancellation);
    }

    private async Task AddAsync(DumpRow row, CancellationToken cancellation)
    {
        if (dump.MemberIn(row) is not { } member)
            return;
        if (dump.PlaceIn(row) is not { } placeId)
            return;

        var content = NoteMarkup.Clean(row["note"] ?? "");
        if (content.IsRefused)
        {
            dump.Warn(Table, $"{row["user_id"]}/{row["place_id"]}", content.Refusal.Message);
            return;
        }

        var isNew = imported.Add(new OriginalRow($"note.{row.Number("user_id")}.{row.Number("place_id")}"));
        if (!isNew)
            return;

        var note = Note.Following(before: null, member.Id, placeId, content.Value, clock.GetUtcNow());
        var hasWrittenHere = await session.CheckExistsAsync<Note>(note.Id, cancellation);
        if (!hasWrittenHere)
            session.Store(note);
    }
}
