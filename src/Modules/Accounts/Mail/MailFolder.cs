using Microsoft.Extensions.Logging;
using MimeKit;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Mail;

/// <summary>
/// Writes mail to files while no mail server is set. The log names the file, and never the secret link in it.
/// </summary>
public sealed partial class MailFolder(SiteSettings site, TimeProvider clock, ILogger<MailFolder> logger)
    : IMailTransport
{
    public async Task SendAsync(MimeMessage message, CancellationToken cancellation)
    {
        var folder = PathIn(site);
        var fileName = FormattableString.Invariant($"{clock.GetUtcNow():yyyyMMdd-HHmmss-fff}-{Guid.NewGuid():N}.eml");
        var path = Path.Combine(folder, fileName);

        // The text is left unencoded, so that its link can be copied from the file in any editor.
        foreach (var part in message.BodyParts.OfType<MimePart>())
            part.ContentTransferEncoding = ContentEncoding.EightBit;

        using var content = new MemoryStream();
        await message.WriteToAsync(content, cancellation);
        PrivateFiles.CreateFolder(folder);
        PrivateFiles.Write(path, content.ToArray());
        LogWritten(message.Subject, path);
    }

    internal static string PathIn(SiteSettings site) => Path.Combine(site.DataFolder, "mail");

    [LoggerMessage(LogLevel.Information, "No mail server is set, so the mail \"{Subject}\" is in {Path}")]
    private partial void LogWritten(string? subject, string path);
}
