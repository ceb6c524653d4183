using MailKit.Net.Smtp;
using Unpopular.SharedKernel.Settings;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.SharedKernel.Mail;

/// <summary>Committed with the change that it tells of, and sent from a durable queue.</summary>
public sealed record SendMail(string To, string Language, Letter Letter);

public static class SendMailHandler
{
    public static void Configure(HandlerChain chain)
    {
        // An address that the server refuses for good gets no better with time.
        chain
            .OnException<SmtpCommandException>(e =>
                e.ErrorCode == SmtpErrorCode.RecipientNotAccepted && e.StatusCode >= SmtpStatusCode.MailboxUnavailable
            )
            .MoveToErrorQueue();
        chain.OnAnyException().ScheduleRetry(Retries.Patient);
    }

    public static async Task Handle(
        SendMail mail,
        Envelope envelope,
        IMailTransport transport,
        MailSettings settings,
        PublicAddress address,
        CancellationToken cancellation
    )
    {
        SwitchTo(mail.Language);
        using var message = MailComposer.Compose(mail, settings, address);
        // The same on every attempt, so that mail programs drop a repeat.
        message.MessageId = $"{envelope.Id:N}@{message.From.Mailboxes.Single().Domain}";
        await transport.SendAsync(message, cancellation);
    }
}
