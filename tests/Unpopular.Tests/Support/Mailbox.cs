using System.Buffers;
using System.Collections.Concurrent;
using System.Net.Sockets;
using MimeKit;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace Unpopular.Tests.Support;

/// <summary>A real SMTP server on loopback.</summary>
internal sealed class Mailbox : MessageStore, IAsyncDisposable
{
    // These ports lie below those that the system hands out, so no one takes a server's port while it is down.
    private static int _lastPort = Random.Shared.Next(15_000, 30_000);

    private readonly ConcurrentQueue<MimeMessage> _received = new();
    private CancellationTokenSource _stopping = new();
    private Task _running = Task.CompletedTask;

    public int Port { get; } = FreePort();

    /// <summary>While this is set, a mail is neither taken nor refused, and its sender waits.</summary>
    public bool IsStalling { get; set; }

    /// <summary>While this is set, the server takes senders and recipients, and refuses every message.</summary>
    public bool IsRefusing { get; set; }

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
            .Endpoint(endpoint => endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port)))
            .Build();
        var services = new SmtpServer.ComponentModel.ServiceProvider();
        services.Add(this);

        _stopping = new CancellationTokenSource();
        _running = new SmtpServer.SmtpServer(options, services).StartAsync(_stopping.Token);

        // The task lasts as long as the server does, so it is awaited only to hear why the server did not start.
        if (_running.IsFaulted)
            await _running;
    }

    public async Task GoDownAsync()
    {
        await _stopping.CancelAsync();
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>The mails that have come to an address, with these words in their subject.</summary>
    public List<MimeMessage> To(string address, string subject = "") =>
        [
            .. _received
                .Where(mail => mail.To.Mailboxes.Single().Address == address)
                .Where(mail => mail.Subject!.Contains(subject, StringComparison.Ordinal)),
        ];

    /// <summary>Waits for the first such mail, or for the one with that number.</summary>
    public async Task<MimeMessage> WaitAsync(string address, string subject, int number = 1)
    {
        await TestRun.Eventually(() => To(address, subject).Count >= number, $"the mail \"{subject}\" to {address}");
        return To(address, subject)[number - 1];
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        if (IsRefusing)
            return new SmtpResponse(SmtpReplyCode.TransactionFailed, "5.7.1 Sender is not verified");

        if (IsStalling)
        {
            HasStalled = true;
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }

        var mail = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        _received.Enqueue(mail);
        return SmtpResponse.Ok;
    }

    public async ValueTask DisposeAsync()
    {
        await GoDownAsync();
        _stopping.Dispose();
    }

    private static int FreePort()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _lastPort);
            if (IsFree(port))
                return port;
        }
    }

    private static bool IsFree(int port)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
