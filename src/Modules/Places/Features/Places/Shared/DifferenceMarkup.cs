using DiffPlex.Chunkers;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;
using Microsoft.AspNetCore.Html;

namespace Unpopular.Places.Shared;

/// <summary>
/// Marks what a change deleted and inserted. The page shows every space of the result, so it is built here, where no
/// indentation can get into it.
/// </summary>
internal static class DifferenceMarkup
{
    private static readonly DelimiterChunker Words = new([' ', '\n']);

    public static IHtmlContent Of(Difference difference)
    {
        var html = new HtmlContentBuilder();
        foreach (var piece in PiecesOf(difference).Where(piece => piece.Text.Length > 0))
        {
            if (piece.Type == ChangeType.Deleted)
                html.AppendHtml("<del>").Append(piece.Text).AppendHtml("</del>");
            else if (piece.Type == ChangeType.Inserted)
                html.AppendHtml("<ins>").Append(piece.Text).AppendHtml("</ins>");
            else
                html.Append(piece.Text);
        }

        return html;
    }

    // A long text is compared word by word. Any other value is shown whole, the old one and then the new.
    private static List<DiffPiece> PiecesOf(Difference difference)
    {
        var before = difference.Before;
        var after = difference.After;
        if (difference.Field is "description" or "photos")
            return InlineDiffBuilder.Diff(before, after, ignoreWhiteSpace: false, chunker: Words).Lines;

        return
        [
            new DiffPiece(before, ChangeType.Deleted),
            new DiffPiece(" ", ChangeType.Unchanged),
            new DiffPiece(after, ChangeType.Inserted),
        ];
    }
}
