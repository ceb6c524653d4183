using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Mail;

internal sealed class MailCheckup(MailSettings settings, SiteSettings site) : ICheckup
{
    public string Name => "Mail";

    public string Advice => "Check Unpopular__Mail__Host, __Port, __Security, __Username and __Password.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        if (settings.Host is null)
        {
            return $"No server is set, so mail goes to {MailFolder.PathIn(site)} and reaches no one. "
                + "A public site needs Unpopular__Mail__Host.";
        }

        var transport = new SmtpTransport(settings);
        await transport.TalkAsync(client => client.NoOpAsync(cancellation), cancellation);
        return $"{settings.Host}:{settings.Port} lets us in. No mail was sent.";
    }
}
