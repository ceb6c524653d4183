namespace Unpopular.Community.KeepNotes;

/// <summary>The form in which a note is written.</summary>
/// <param name="Version">The form sends it back, so that a note that has changed meanwhile is not overwritten.</param>
internal sealed record NoteEditor(NoteJson Note, bool IsOpen, string Version)
{
    public static IReadOnlyList<Tool> Tools =>
        [
            new("bold", Icon: "bold", T("Получер", "Bold")),
            new("italic", Icon: "italic", T("Курсив", "Italic")),
            new("strike", Icon: "strikethrough", T("Зачертан", "Strikethrough")),
            new("quote", Icon: "quote", T("Цитат", "Quote")),
            new("bullet", Icon: "list", T("Списък", "Bullets")),
            new("number", Icon: "list-ordered", T("Номериран списък", "Numbers")),
        ];

    /// <summary>A button of the toolbar.</summary>
    internal sealed record Tool(string TrixAttribute, string Icon, string Label);
}
