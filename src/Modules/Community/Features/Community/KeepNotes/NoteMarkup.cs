using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Ganss.Xss;

namespace Unpopular.Community.KeepNotes;

/// <summary>Keeps what Trix can write, and nothing that runs or loads.</summary>
internal static partial class NoteMarkup
{
    private const int MostText = 5_000;
    private const int MostTags = 4_000;

    private static readonly HtmlSanitizer Sanitizer = new(
        new HtmlSanitizerOptions
        {
            AllowedTags = Set("a b blockquote br del div em h1 i li ol p pre strong ul"),
            AllowedAttributes = Set("href"),
            UriAttributes = Set("href"),
            AllowedSchemes = Set("http https mailto"),
        }
    )
    {
        KeepChildNodes = true,
    };

    public static string FromText(string text) =>
        $"<div>{WebUtility.HtmlEncode(UserText.Tidy(text)).Replace("\n", "<br>", StringComparison.Ordinal)}</div>";

    public static Result<(string Html, string Text)> Clean(string? html)
    {
        if (html is null)
            return Refusal.Invalid(
                "html",
                T("Липсва. Празен текст изтрива бележката.", "Is missing. Empty text deletes the note.")
            );
        if (Refusal.Of(UserText.CheckParagraphs("html", UserText.Tidy(html), 0, 100_000)) is { } invalid)
            return invalid;
        if (html.Count(c => c == '<') > MostTags || IsTooDeep(html))
            return Refusal.Invalid("html", T("Форматирането е твърде сложно.", "The formatting is too complex."));

        var safe = Sanitizer.Sanitize(Code().Replace(html, ""));
        // Entities can spell control characters, so the text is checked again.
        var text = UserText.Tidy(WebUtility.HtmlDecode(Tag().Replace(LineEnd().Replace(safe, "\n"), "")));
        return Refusal.Of(UserText.CheckParagraphs("html", text, 0, MostText)) is { } tooLong ? tooLong : (safe, text);
    }

    // The parser and the sanitiser recurse, and running out of stack would end the process.
    private static bool IsTooDeep(string html)
    {
        using var document = new HtmlParser().ParseDocument(html);
        IEnumerable<INode> level = [document];
        for (var depth = 0; depth < 64 && level.Any(); depth++)
            level =
            [
                .. level.SelectMany(node =>
                    node is IHtmlTemplateElement template ? template.Content.ChildNodes : node.ChildNodes
                ),
            ];
        return level.Any();
    }

    private static HashSet<string> Set(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);

    // Only for tidiness: the sanitiser would keep their content as text.
    [GeneratedRegex(
        @"<script\b.*?(?:</script>|$)|<style\b.*?(?:</style>|$)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex Code();

    [GeneratedRegex("<br>|</(?:div|p|li|h1|blockquote|pre)>")]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
