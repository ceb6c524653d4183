using System.Buffers;
using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Unpopular.Tests.Support;

/// <summary>A real SMTP server on loopback.</summary>
internal sealed class Mailbox : MessageStore, IAsyncDisposable
{
    // Below the ports that the system hands out, so that no one takes this one while the server is down.
    private static int _lastPort = Random.Shared.Next(15_000, 30_000);

    private readonly ConcurrentQueue<MimeMessage> _received = new();
    private CancellationTokenSource _stopping = new();
    private Task _running = Task.CompletedTask;

    public int Port { get; } = FreePort();

    /// <summary>While set, a mail is neither taken nor refused, and its sender waits.</summary>
    public bool IsStalling { get; set; }

    public bool HasStalled { get; private set; }

    public static async Task<Mailbox> StartAsync()
    {
        var mailbox = new Mailbox();
        await mailbox.ComeUpAsync();
        return mailbox;
    }

    public async Task ComeUpAsync()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, Port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);
        _stopping = new();
        _running = new SmtpServer.SmtpServer(options, services).StartAsync(_stopping.Token);
        if (_running.IsFaulted)
            await _running;
    }

    public async Task GoDownAsync()
    {
        await _stopping.CancelAsync();
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public List<MimeMessage> To(string address, string subject = "") =>
        [
            .. _received.Where(message =>
                message.To.Mailboxes.Single().Address == address
                && message.Subject!.Contains(subject, StringComparison.Ordinal)
            ),
        ];

    public async Task<MimeMessage> WaitAsync(string address, string subject, int number = 1)
    {
        await TestRun.Eventually(
            () => Task.FromResult(To(address, subject).Count >= number),
            $"the mail \"{subject}\" to {address}"
        );
        return To(address, subject)[number - 1];
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        if (IsStalling)
        {
            HasStalled = true;
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }

        _received.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
        return SmtpResponse.Ok;
    }

    public async ValueTask DisposeAsync()
    {
        await GoDownAsync();
        _stopping.Dispose();
    }

    private static int FreePort()
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, Interlocked.Increment(ref _lastPort));
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
        catch (SocketException)
        {
            return FreePort();
        }
    }
}

internal static class MailReading
{
    public static string Link(this MimeMessage mail) =>
        Regex.Match(mail.TextBody!, @"^https?://\S+", RegexOptions.Multiline).Value;

    public static string Token(this MimeMessage mail) => mail.Link().Split("token=")[1];
}
