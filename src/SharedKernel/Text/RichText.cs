using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;

namespace Unpopular.SharedKernel.Text;

/// <summary>Shows plain text as paragraphs with its web addresses linked. Everything else stays text.</summary>
public static partial class RichText
{
    private const string ClosingPunctuation = ".,;:!?…'";

    // A teaser is cut from this many times its length, which leaves enough text once the addresses are gone.
    private const int TeaserReserve = 3;

    public static IHtmlContent ToHtml(string text)
    {
        var paragraphs = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var html = new HtmlContentBuilder();
        foreach (var paragraph in paragraphs)
        {
            html.AppendHtml("<p>");
            AppendWithLinks(html, paragraph);
            html.AppendHtml("</p>");
        }

        return html;
    }

    /// <summary>Gives the start of a text on one line, without its web addresses.</summary>
    public static string Teaser(string text, int most)
    {
        var start = UserText.Shorten(text, most * TeaserReserve);
        var withoutAddresses = WebAddress().Replace(start, "");
        var oneLine = Spaces().Replace(withoutAddresses, " ").Trim();
        return UserText.Shorten(oneLine, most);
    }

    private static void AppendWithLinks(HtmlContentBuilder html, string paragraph)
    {
        var appendedUpTo = 0;
        foreach (Match match in WebAddress().Matches(paragraph))
        {
            var address = WithoutClosingPunctuation(match.Value);
            if (SafeLinkTo(address) is not { } link)
                continue;

            html.Append(paragraph[appendedUpTo..match.Index]);
            AppendLink(html, link, address);
            appendedUpTo = match.Index + address.Length;
        }

        html.Append(paragraph[appendedUpTo..]);
    }

    private static Uri? SafeLinkTo(string address)
    {
        var lacksScheme = address.StartsWith("www.", StringComparison.OrdinalIgnoreCase);
        var absolute = lacksScheme ? $"https://{address}" : address;
        if (!Uri.TryCreate(absolute, UriKind.Absolute, out var link))
            return null;

        // "https://bank.bg@evil.example" reads as one site and leads to another.
        return link.UserInfo.Length > 0 ? null : link;
    }

    private static void AppendLink(HtmlContentBuilder html, Uri link, string label) =>
        html.AppendHtml("<a href=\"")
            .Append(link.AbsoluteUri)
            .AppendHtml("\" rel=\"nofollow ugc noopener noreferrer\">")
            .Append(label)
            .AppendHtml("</a>");

    /// <summary>Drops what belongs to the sentence. A bracket stays if the address itself has opened it.</summary>
    private static string WithoutClosingPunctuation(string address)
    {
        var unopenedBrackets = address.AsSpan().Count(')') - address.AsSpan().Count('(');
        var rest = address.AsSpan().TrimEnd(ClosingPunctuation);
        while (unopenedBrackets > 0 && rest.EndsWith(')'))
        {
            rest = rest[..^1].TrimEnd(ClosingPunctuation);
            unopenedBrackets--;
        }

        return rest.ToString();
    }

    [GeneratedRegex("""\b(?:https?://|www\.)[^\s<>"„“”«»]+""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WebAddress();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
