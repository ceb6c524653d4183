using MailKit.Net.Smtp;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Settings;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.Accounts.Mail;

/// <summary>A mail is committed with the change that it tells of, and then sent from a durable queue.</summary>
public sealed record SendMail(string To, string Language, Letter Letter);

public static class SendMailHandler
{
    public static void Configure(HandlerChain chain)
    {
        chain.OnException<SmtpCommandException>(SmtpRefusals.BlamesAddress).MoveToErrorQueue();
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

        // The id is the same on every attempt, so that mail programs drop a repeat.
        var senderDomain = message.From.Mailboxes.Single().Domain;
        message.MessageId = $"{envelope.Id:N}@{senderDomain}";

        await transport.SendAsync(message, cancellation);
    }
}
