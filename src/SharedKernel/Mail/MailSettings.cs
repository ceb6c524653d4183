using System.Net;
using MailKit.Security;
using Microsoft.Extensions.Configuration;
using MimeKit;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Mail;

/// <param name="Host">Null writes mail to files.</param>
public sealed record MailSettings(
    string? Host,
    int Port,
    SecureSocketOptions Security,
    NetworkCredential? Login,
    MailboxAddress? From
)
{
    private const string Section = "Unpopular:Mail";

    public static MailSettings Read(IConfiguration configuration)
    {
        var host = configuration.Setting(
            $"{Section}:Host",
            text => Uri.CheckHostName(text) == UriHostNameType.Unknown ? null : text,
            "a host name such as smtp.example.org"
        );
        var port = configuration.WholeNumber($"{Section}:Port", 1, IPEndPoint.MaxPort) ?? 587;
        var from = configuration.Setting(
            $"{Section}:From",
            text => MailboxAddress.TryParse(text, out var box) && box.Domain.Length > 0 ? box : null,
            "an address such as places@example.org"
        );
        if (host is not null && from is null)
            throw OperatorException.BadSetting($"{Section}:From", "must be given together with a mail host.");

        // Never MailKit's "Auto", which falls back to plain text when someone strips the server's offer of TLS.
        var isLocal =
            host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        var security = configuration.Setting($"{Section}:Security", ParseSecurity, "starttls, tls or none")
            ?? (
                port == 465 ? SecureSocketOptions.SslOnConnect
                : isLocal ? SecureSocketOptions.None
                : SecureSocketOptions.StartTls
            );
        var login = configuration.Setting($"{Section}:Username") is { } user
            ? new NetworkCredential(user, configuration[$"{Section}:Password"])
            : null;
        return new(host, port, security, login, from);
    }

    private static SecureSocketOptions? ParseSecurity(string text) =>
        text.ToLowerInvariant() switch
        {
            "starttls" => SecureSocketOptions.StartTls,
            "tls" => SecureSocketOptions.SslOnConnect,
            "none" => SecureSocketOptions.None,
            _ => null,
        };
}
