using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;

namespace Unpopular.SharedKernel.Text;

/// <summary>Shows plain text as paragraphs with its web addresses linked. Everything else stays text.</summary>
public static partial class RichText
{
    public static IHtmlContent ToHtml(string text)
    {
        var html = new HtmlContentBuilder();
        foreach (
            var paragraph in text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        )
        {
            html.AppendHtml("<p>");
            AppendWithLinks(html, paragraph);
            html.AppendHtml("</p>");
        }

        return html;
    }

    /// <summary>The start of a text on one line, without its web addresses.</summary>
    public static string Teaser(string text, int most)
    {
        var start = UserText.Shorten(text, most * 3);
        return UserText.Shorten(Spaces().Replace(WebAddress().Replace(start, ""), " ").Trim(), most);
    }

    private static void AppendWithLinks(HtmlContentBuilder html, string paragraph)
    {
        var done = 0;
        foreach (Match match in WebAddress().Matches(paragraph))
        {
            var address = WithoutClosingPunctuation(match.Value);
            var absolute = address.StartsWith("www.", StringComparison.OrdinalIgnoreCase)
                ? $"https://{address}"
                : address;
            // "https://bank.bg@evil.example" reads as one site and leads to another.
            if (!Uri.TryCreate(absolute, UriKind.Absolute, out var link) || link.UserInfo.Length > 0)
                continue;

            html.Append(paragraph[done..match.Index])
                .AppendHtml("<a href=\"")
                .Append(link.AbsoluteUri)
                .AppendHtml("\" rel=\"nofollow ugc noopener noreferrer\">")
                .Append(address)
                .AppendHtml("</a>");
            done = match.Index + address.Length;
        }

        html.Append(paragraph[done..]);
    }

    private static string WithoutClosingPunctuation(string address)
    {
        var unmatchedBrackets = address.Count(c => c == ')') - address.Count(c => c == '(');
        var end = address.Length;
        while (".,;:!?…'".Contains(address[end - 1]) || (address[end - 1] == ')' && unmatchedBrackets-- > 0))
            end--;
        return address[..end];
    }

    [GeneratedRegex("""\b(?:https?://|www\.)[^\s<>"„“”«»]+""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
