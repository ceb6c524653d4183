using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Mail;

internal static class MailSetup
{
    public static void AddMail(this IServiceCollection services, MailSettings settings)
    {
        services.AddSingleton(settings);

        // The doctor command and the privacy page list services in the order of registration, and mail comes first.
        services.Insert(0, ServiceDescriptor.Singleton<ICheckup, MailCheckup>());

        if (settings.Host is null)
        {
            services.AddSingleton<IMailTransport, MailFolder>();
            return;
        }

        var receives = new Phrase("писмата ни до вас, за да ги достави.", "our mail to you, to deliver it.");
        services.Insert(0, ServiceDescriptor.Singleton(new OutsideParty(settings.Host, receives)));
        services.AddSingleton<IMailTransport, SmtpTransport>();
    }
}
