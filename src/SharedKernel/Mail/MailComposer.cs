using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;
using MimeKit;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Mail;

/// <summary>Writes a letter as text and as HTML, in the current language.</summary>
internal static class MailComposer
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static string StopLabel => T("Спрете тези писма", "Stop this kind of mail");

    public static MimeMessage Compose(SendMail mail, MailSettings settings, PublicAddress address)
    {
        var letter = mail.Letter;
        var link = letter.Button is null ? null : address.Of(letter.Button.Path);
        var unsubscribe = letter.UnsubscribePath is null ? null : address.Of(letter.UnsubscribePath);
        var message = new MimeMessage
        {
            From =
            {
                new MailboxAddress(
                    settings.From?.Name is { Length: > 0 } name ? name : SiteName,
                    settings.From?.Address ?? "unpopular@localhost"
                ),
            },
            To = { new MailboxAddress("", mail.To) },
            Subject = letter.Subject.ToString().ReplaceLineEndings(" "),
            Body = new BodyBuilder
            {
                TextBody = Text(letter, link, unsubscribe),
                HtmlBody = Html(letter, link, unsubscribe),
            }.ToMessageBody(),
        };
        message.Headers.Add("Auto-Submitted", "auto-generated");
        if (unsubscribe is not null)
        {
            // Raw, since a folded address would be broken.
            message.Headers.Add(new Header(HeaderId.ListUnsubscribe, ""));
            message.Headers[^1].SetRawValue(System.Text.Encoding.UTF8.GetBytes($" <{unsubscribe}>\r\n"));
            message.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");
        }

        return message;
    }

    private static string Text(Letter letter, string? link, string? unsubscribe) =>
        string.Join(
            "\n\n",
            new[]
            {
                string.Join("\n\n", letter.Paragraphs),
                link is null ? null : $"{letter.Button!.Label}:\n{link}",
                letter.Footnote?.ToString(),
                $"-- \n{SiteName}",
                unsubscribe is null ? null : $"{StopLabel}: {unsubscribe}",
            }.OfType<string>()
        );

    // Mail programs read only inline styles. AppendFormat encodes every value.
    private static string Html(Letter letter, string? link, string? unsubscribe)
    {
        var html = new HtmlContentBuilder().AppendFormat(
            """
            <!doctype html><html lang="{0}"><meta name="viewport" content="width=device-width">
            <body style="margin:0;padding:24px 12px;background:#f7f1e5;color:#26211b;font:16px/1.55 Helvetica,Arial,sans-serif">
            <div style="max-width:520px;margin:auto;padding:24px;border:1px solid #e2d8c5;border-radius:14px;background:#fffcf5">
            <p style="margin:0;color:#a8401d;font:bold 18px Georgia,serif">{1}</p><h1 style="font:bold 24px/1.25 Georgia,serif">{2}</h1>
            """,
            CurrentLanguage,
            SiteName,
            letter.Subject
        );
        foreach (var paragraph in letter.Paragraphs)
            html.AppendFormat("""<p style="white-space:pre-line">{0}</p>""", paragraph);
        if (link is not null)
        {
            html.AppendFormat(
                """<p style="margin:24px 0"><a href="{0}" style="display:inline-block;padding:12px 20px;border-radius:10px;background:#a8401d;color:#fffcf5;font-weight:bold;text-decoration:none">{1}</a></p>""",
                link,
                letter.Button!.Label
            );
        }

        if (letter.Footnote is { } footnote)
            html.AppendFormat("""<p style="color:#675d50;font-size:14px">{0}</p>""", footnote);
        if (unsubscribe is not null)
            html.AppendFormat(
                """<p style="font-size:14px"><a href="{0}" style="color:#675d50">{1}</a></p>""",
                unsubscribe,
                StopLabel
            );
        using var text = new StringWriter();
        html.AppendHtml("</div></body></html>").WriteTo(text, Encoder);
        return text.ToString();
    }
}
