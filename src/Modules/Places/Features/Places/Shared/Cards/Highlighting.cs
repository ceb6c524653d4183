using Microsoft.AspNetCore.Html;

namespace Unpopular.Places.Shared;

/// <summary>Shows the words of a result that matched the search.</summary>
internal static class Highlighting
{
    private const int WordsBeforeMatch = 3;

    public static IHtmlContent Marked(string text, MatchedWords? matched)
    {
        var html = new HtmlContentBuilder();
        var writtenUpTo = 0;
        foreach (var word in matched?.In(text) ?? [])
        {
            html.Append(text[writtenUpTo..word.Start]);
            html.AppendFormat("<mark>{0}</mark>", text[word.Start..word.End]);
            writtenUpTo = word.End;
        }

        return html.Append(text[writtenUpTo..]);
    }

    /// <summary>Gives the start of a description, or else the part where the search matched.</summary>
    public static string Teaser(string opening, int length, MatchedWords? matched)
    {
        var start = RichText.Teaser(opening, length);
        if (matched is null || matched.In(start).Count > 0)
            return start;

        var whole = RichText.Teaser(opening, opening.Length);
        if (matched.In(whole) is not [var first, ..])
            return start;

        var before = Word.AllIn(whole[..first.Start]).TakeLast(WordsBeforeMatch).FirstOrDefault() ?? first;
        return "…" + UserText.Shorten(whole[before.Start..], length);
    }
}
