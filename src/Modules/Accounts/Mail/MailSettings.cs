using System.Net;
using MailKit.Security;
using Microsoft.Extensions.Configuration;
using MimeKit;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Mail;

/// <param name="Host">The SMTP server. Without one, mail is written to files.</param>
public sealed record MailSettings(
    string? Host,
    int Port,
    SecureSocketOptions Security,
    NetworkCredential? Login,
    MailboxAddress? From
)
{
    private const string Section = "Unpopular:Mail";
    private const int SubmissionPort = 587;
    private const int ImplicitTlsPort = 465;

    public static MailSettings Read(IConfiguration configuration)
    {
        var host = configuration.Setting($"{Section}:Host", ParseHost, "a host name such as smtp.example.org");
        var port = configuration.WholeNumber($"{Section}:Port", 1, IPEndPoint.MaxPort) ?? SubmissionPort;
        var from = configuration.Setting($"{Section}:From", ParseSender, "an address such as places@example.org");
        if (host is not null && from is null)
            throw OperatorException.BadSetting($"{Section}:From", "must be given together with a mail host.");

        var chosenSecurity = configuration.Setting($"{Section}:Security", ParseSecurity, "starttls, tls or none");
        var security = chosenSecurity ?? DefaultSecurity(host, port);
        return new MailSettings(host, port, security, ReadLogin(configuration), from);
    }

    private static NetworkCredential? ReadLogin(IConfiguration configuration)
    {
        if (configuration.Setting($"{Section}:Username") is not { } username)
            return null;

        return new NetworkCredential(username, configuration[$"{Section}:Password"]);
    }

    // MailKit's "Auto" is never used, since it falls back to plain text when someone strips the server's offer of TLS.
    private static SecureSocketOptions DefaultSecurity(string? host, int port)
    {
        if (port == ImplicitTlsPort)
            return SecureSocketOptions.SslOnConnect;

        return IsThisMachine(host) ? SecureSocketOptions.None : SecureSocketOptions.StartTls;
    }

    private static bool IsThisMachine(string? host) =>
        host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static string? ParseHost(string text) => Uri.CheckHostName(text) == UriHostNameType.Unknown ? null : text;

    private static MailboxAddress? ParseSender(string text) =>
        MailboxAddress.TryParse(text, out var sender) && sender.Domain.Length > 0 ? sender : null;

    private static SecureSocketOptions? ParseSecurity(string text) =>
        text.ToLowerInvariant() switch
        {
            "starttls" => SecureSocketOptions.StartTls,
            "tls" => SecureSocketOptions.SslOnConnect,
            "none" => SecureSocketOptions.None,
            _ => null,
        };
}
