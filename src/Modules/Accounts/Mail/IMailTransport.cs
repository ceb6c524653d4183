using MimeKit;

namespace Unpopular.Accounts.Mail;

/// <summary>Takes a finished mail out of the site. When it throws, the mail is tried again later.</summary>
public interface IMailTransport
{
    Task SendAsync(MimeMessage message, CancellationToken cancellation);
}
