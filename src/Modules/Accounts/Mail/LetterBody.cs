using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;
using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Mail;

/// <summary>Writes a letter as plain text and as HTML, in the current language.</summary>
internal sealed class LetterBody(Letter letter, string? buttonUrl, string? unsubscribeUrl)
{
    // Mail programs read only inline styles.
    private const string BodyStyle =
        "margin:0;padding:24px 12px;background:#f7f1e5;color:#26211b;font:16px/1.55 Helvetica,Arial,sans-serif";
    private const string SheetStyle =
        "max-width:520px;margin:auto;padding:24px;border:1px solid #e2d8c5;border-radius:14px;background:#fffcf5";
    private const string SiteNameStyle = "margin:0;color:#a8401d;font:bold 18px Georgia,serif";
    private const string SubjectStyle = "font:bold 24px/1.25 Georgia,serif";
    private const string ButtonStyle =
        "display:inline-block;padding:12px 20px;border-radius:10px;"
        + "background:#a8401d;color:#fffcf5;font-weight:bold;text-decoration:none";

    // These are formats for AppendFormat, which encodes every value that it puts in.
    private const string Opening = $$"""
        <!doctype html><html lang="{0}"><meta name="viewport" content="width=device-width">
        <body style="{{BodyStyle}}">
        <div style="{{SheetStyle}}">
        <p style="{{SiteNameStyle}}">{1}</p><h1 style="{{SubjectStyle}}">{2}</h1>
        """;
    private const string Paragraph = """<p style="white-space:pre-line">{0}</p>""";
    private const string Button = $$"""<p style="margin:24px 0"><a href="{0}" style="{{ButtonStyle}}">{1}</a></p>""";
    private const string Footnote = """<p style="color:#675d50;font-size:14px">{0}</p>""";
    private const string Unsubscribe = """<p style="font-size:14px"><a href="{0}" style="color:#675d50">{1}</a></p>""";
    private const string Closing = "</div></body></html>";

    private const string BlankLine = "\n\n";

    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static string UnsubscribeLabel => T("Спрете тези писма", "Stop this kind of mail");

    public string ToText()
    {
        List<string> blocks = [string.Join(BlankLine, letter.Paragraphs)];
        if (letter.Button is { } button)
            blocks.Add($"{button.Label}:\n{buttonUrl}");
        if (letter.Footnote is { } footnote)
            blocks.Add(footnote.ToString());

        blocks.Add($"-- \n{SiteName}");
        if (unsubscribeUrl is not null)
            blocks.Add($"{UnsubscribeLabel}: {unsubscribeUrl}");

        return string.Join(BlankLine, blocks);
    }

    public string ToHtml()
    {
        var html = new HtmlContentBuilder();
        html.AppendFormat(Opening, CurrentLanguage, SiteName, letter.Subject);
        foreach (var paragraph in letter.Paragraphs)
            html.AppendFormat(Paragraph, paragraph);

        if (letter.Button is { } button)
            html.AppendFormat(Button, buttonUrl!, button.Label);
        if (letter.Footnote is { } footnote)
            html.AppendFormat(Footnote, footnote);
        if (unsubscribeUrl is not null)
            html.AppendFormat(Unsubscribe, unsubscribeUrl, UnsubscribeLabel);
        html.AppendHtml(Closing);

        using var text = new StringWriter();
        html.WriteTo(text, Encoder);
        return text.ToString();
    }
}
