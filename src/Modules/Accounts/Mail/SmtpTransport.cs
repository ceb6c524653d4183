using MailKit.Net.Smtp;
using MimeKit;

namespace Unpopular.Accounts.Mail;

public sealed class SmtpTransport(MailSettings settings) : IMailTransport
{
    private const int TimeoutInMilliseconds = 20_000;

    public Task SendAsync(MimeMessage message, CancellationToken cancellation) =>
        TalkAsync(client => client.SendAsync(message, cancellation), cancellation);

    /// <summary>Connects and signs in, lets <paramref name="say"/> use the connection, and closes it.</summary>
    internal async Task TalkAsync(Func<SmtpClient, Task> say, CancellationToken cancellation)
    {
        using var client = new SmtpClient { Timeout = TimeoutInMilliseconds };
        await client.ConnectAsync(settings.Host!, settings.Port, settings.Security, cancellation);
        if (settings.Login is { } login)
            await client.AuthenticateAsync(login, cancellation);

        await say(client);
        await client.DisconnectAsync(quit: true, cancellation);
    }
}
