using System.Globalization;
using MailKit.Net.Smtp;
using Microsoft.Extensions.Logging;
using MimeKit;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.SharedKernel.Mail;

public interface IMailTransport
{
    Task SendAsync(MimeMessage message, CancellationToken cancellation);
}

public sealed class SmtpTransport(MailSettings settings) : IMailTransport
{
    public Task SendAsync(MimeMessage message, CancellationToken cancellation) =>
        TalkAsync(client => client.SendAsync(message, cancellation), cancellation);

    internal async Task TalkAsync(Func<SmtpClient, Task> say, CancellationToken cancellation)
    {
        using var client = new SmtpClient { Timeout = 20_000 };
        await client.ConnectAsync(settings.Host!, settings.Port, settings.Security, cancellation);
        if (settings.Login is { } login)
            await client.AuthenticateAsync(login, cancellation);
        await say(client);
        await client.DisconnectAsync(quit: true, cancellation);
    }
}

/// <summary>Stands in while no mail server is set. The log names the file and not the link in it.</summary>
public sealed partial class MailFolder(SiteSettings site, TimeProvider clock, ILogger<MailFolder> logger)
    : IMailTransport
{
    public async Task SendAsync(MimeMessage message, CancellationToken cancellation)
    {
        var folder = Path.Combine(site.DataFolder, "mail");
        var path = Path.Combine(
            folder,
            string.Create(
                CultureInfo.InvariantCulture,
                $"{clock.GetUtcNow():yyyyMMdd-HHmmss-fff}-{Guid.NewGuid():N}.eml"
            )
        );
        // Unencoded, so that the link can be copied from the file in any editor.
        foreach (var part in message.BodyParts.OfType<MimePart>())
            part.ContentTransferEncoding = ContentEncoding.EightBit;
        using var content = new MemoryStream();
        await message.WriteToAsync(content, cancellation);
        PrivateFiles.CreateFolder(folder);
        PrivateFiles.Write(path, content.ToArray());
        LogWritten(message.Subject, path);
    }

    [LoggerMessage(LogLevel.Information, "No mail server is set, so the mail \"{Subject}\" is in {Path}")]
    private partial void LogWritten(string? subject, string path);
}
