using MimeKit;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Mail;

/// <summary>Sends a real mail, since a server can let us in and still refuse every message.</summary>
internal sealed class MailCheckup(MailSettings settings, SiteSettings site) : ICheckup
{
    public string Name => "Mail";

    public string Advice =>
        "Check Unpopular__Mail__Host, __Port, __Security, __Username, __Password and __From. "
        + "The trial mail goes to Unpopular__Contact, or to the sender while that is not set.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        if (settings.Host is null)
        {
            return $"No server is set, so mail goes to {MailFolder.PathIn(site)} and reaches no one. "
                + "A public site needs Unpopular__Mail__Host.";
        }

        var recipient = site.Contact ?? settings.From!.Address;
        using var trial = new MimeMessage
        {
            From = { settings.From! },
            To = { new MailboxAddress("", recipient) },
            Subject = "A trial mail from Unpopular",
            Body = new TextPart { Text = "The doctor command sent this to see that mail goes out. Nothing is wrong." },
        };

        await new SmtpTransport(settings).SendAsync(trial, cancellation);
        return $"{settings.Host}:{settings.Port} took a trial mail to {recipient}. See that it arrives.";
    }
}
