using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Ganss.Xss;

namespace Unpopular.Community.Notes;

/// <summary>Keeps what the Trix editor can write, and nothing that runs or loads.</summary>
internal static partial class NoteMarkup
{
    private const string Field = "html";
    private const int LongestHtml = 100_000;
    private const int LongestText = 5_000;
    private const int MostTags = 4_000;
    private const int DeepestNesting = 64;

    private static readonly HtmlSanitizer Sanitizer = new(
        new HtmlSanitizerOptions
        {
            AllowedTags = SetOf("a b blockquote br del div em h1 i li ol p pre strong ul"),
            AllowedAttributes = SetOf("href"),
            UriAttributes = SetOf("href"),
            AllowedSchemes = SetOf("http https mailto"),
        }
    )
    {
        KeepChildNodes = true,
    };

    public static string FromText(string text)
    {
        var encoded = WebUtility.HtmlEncode(UserText.Tidy(text));
        var withBreaks = encoded.Replace("\n", "<br>", StringComparison.Ordinal);
        return $"<div>{withBreaks}</div>";
    }

    public static Result<NoteContent> Clean(string? html)
    {
        if (html is null)
        {
            return Refusal.Invalid(
                Field,
                T("Липсва. Празен текст изтрива бележката.", "Is missing. Empty text deletes the note.")
            );
        }

        if (UserText.CheckParagraphs(Field, UserText.Tidy(html), 0, LongestHtml) is { } htmlError)
            return Refusal.Invalid(htmlError);
        if (html.Count(character => character == '<') > MostTags || IsTooDeep(html))
            return Refusal.Invalid(Field, T("Форматирането е твърде сложно.", "The formatting is too complex."));

        var safeHtml = Sanitizer.Sanitize(ScriptOrStyle().Replace(html, ""));
        var text = TextOf(safeHtml);

        // Entities can spell control characters, so the text is checked again.
        if (UserText.CheckParagraphs(Field, text, 0, LongestText) is { } textError)
            return Refusal.Invalid(textError);

        return new NoteContent(safeHtml, text);
    }

    private static string TextOf(string safeHtml)
    {
        var withLineEnds = LineEnd().Replace(safeHtml, "\n");
        var withoutTags = Tag().Replace(withLineEnds, "");
        return UserText.Tidy(WebUtility.HtmlDecode(withoutTags));
    }

    // The parser and the sanitiser recurse, and running out of stack would end the process.
    private static bool IsTooDeep(string html)
    {
        using var document = new HtmlParser().ParseDocument(html);

        List<INode> level = [document];
        for (var depth = 0; depth < DeepestNesting && level.Count > 0; depth++)
            level = [.. level.SelectMany(ChildrenOf)];

        return level.Count > 0;
    }

    private static INodeList ChildrenOf(INode node) =>
        node is IHtmlTemplateElement template ? template.Content.ChildNodes : node.ChildNodes;

    private static HashSet<string> SetOf(string names) => new(names.Split(' '), StringComparer.OrdinalIgnoreCase);

    // Removing these first is only for tidiness: the sanitiser would keep their content as text.
    [GeneratedRegex(
        @"<script\b.*?(?:</script>|$)|<style\b.*?(?:</style>|$)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex ScriptOrStyle();

    [GeneratedRegex("<br>|</(?:div|p|li|h1|blockquote|pre)>")]
    private static partial Regex LineEnd();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
