using MailKit.Net.Smtp;
using MimeKit;

namespace Unpopular.Accounts.Mail;

public sealed class SmtpTransport(MailSettings settings) : IMailTransport
{
    private const int TimeoutInMilliseconds = 20_000;

    public async Task SendAsync(MimeMessage message, CancellationToken cancellation)
    {
        using var client = new SmtpClient { Timeout = TimeoutInMilliseconds };
        await client.ConnectAsync(settings.Host!, settings.Port, settings.Security, cancellation);
        if (settings.Login is { } login)
            await client.AuthenticateAsync(login, cancellation);

        await client.SendAsync(message, cancellation);
        await client.DisconnectAsync(quit: true, cancellation);
    }
}
