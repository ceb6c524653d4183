namespace Unpopular.Community.Notes;

/// <summary>What a note says, as safe HTML and as plain text.</summary>
internal sealed record NoteContent(string Html, string Text)
{
    public static readonly NoteContent Empty = new(Html: "", Text: "");
}
