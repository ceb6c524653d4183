using System.Text;
using MimeKit;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Mail;

/// <summary>Turns a letter into a mail with its headers, in the current language.</summary>
internal static class MailComposer
{
    private const string DefaultSenderAddress = "unpopular@localhost";

    public static MimeMessage Compose(SendMail mail, MailSettings settings, PublicAddress address)
    {
        var letter = mail.Letter;
        var buttonUrl = letter.Button is null ? null : address.Of(letter.Button.Path);
        var unsubscribeUrl = letter.UnsubscribePath is null ? null : address.Of(letter.UnsubscribePath);
        var body = new LetterBody(letter, buttonUrl, unsubscribeUrl);

        var message = new MimeMessage
        {
            From = { Sender(settings) },
            To = { new MailboxAddress("", mail.To) },
            Subject = letter.Subject.ToString().ReplaceLineEndings(" "),
            Body = new BodyBuilder { TextBody = body.ToText(), HtmlBody = body.ToHtml() }.ToMessageBody(),
        };
        message.Headers.Add("Auto-Submitted", "auto-generated");
        if (unsubscribeUrl is not null)
            AddUnsubscribeHeaders(message, unsubscribeUrl);

        return message;
    }

    private static MailboxAddress Sender(MailSettings settings)
    {
        var chosenName = settings.From?.Name;
        var name = string.IsNullOrEmpty(chosenName) ? SiteName : chosenName;
        return new MailboxAddress(name, settings.From?.Address ?? DefaultSenderAddress);
    }

    private static void AddUnsubscribeHeaders(MimeMessage message, string url)
    {
        var header = new Header(HeaderId.ListUnsubscribe, "");
        message.Headers.Add(header);

        // MimeKit would fold a long value over two lines and break the address, so it is given the raw bytes.
        header.SetRawValue(Encoding.UTF8.GetBytes($" <{url}>\r\n"));

        message.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");
    }
}
