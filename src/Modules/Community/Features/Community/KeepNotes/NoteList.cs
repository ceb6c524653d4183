namespace Unpopular.Community.KeepNotes;

internal sealed record NoteList(IReadOnlyList<NoteJson> Items, int Total, string? Next);
