using System.Net;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Map apps write descriptions in HTML, and ours are plain text.</summary>
internal static partial class HtmlText
{
    public static string ToPlain(string html)
    {
        var withoutCode = ScriptOrStyle().Replace(html, "");
        var withLineBreaks = LineEnd().Replace(withoutCode, "\n");
        var withoutTags = Tag().Replace(withLineBreaks, "");
        return WebUtility.HtmlDecode(withoutTags);
    }

    [GeneratedRegex(@"<(script|style)\b.*?(?:</\1>|$)", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex ScriptOrStyle();

    [GeneratedRegex(@"(?:<br\s*/?>|</(?:p|div|li|tr|h[1-6])>)\n?", RegexOptions.IgnoreCase)]
    private static partial Regex LineEnd();

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    private static partial Regex Tag();
}
