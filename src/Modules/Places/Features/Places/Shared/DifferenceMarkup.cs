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
        if (difference.Field is "description" or "photos")
        {
            var diff = InlineDiffBuilder.Diff(difference.Before, difference.After, ignoreWhiteSpace: false, chunker: Words);
            return diff.Lines;
        }

        return
        [
            new DiffPiece(difference.Before, ChangeType.Deleted),
            new DiffPiece(" ", ChangeType.Unchanged),
            new DiffPiece(difference.After, ChangeType.Inserted),
        ];
    }
}
