using System.Text.RegularExpressions;
using MimeKit;

namespace Unpopular.Tests.Support;

internal static class MailReading
{
    /// <summary>The first link that starts a line of the mail's text.</summary>
    public static string Link(this MimeMessage mail) =>
        Regex.Match(mail.TextBody!, @"^https?://\S+", RegexOptions.Multiline).Value;

    public static string Token(this MimeMessage mail) => mail.Link().Split("token=")[1];
}
