using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Administer;
using Unpopular.Accounts.CheckForBots;
using Unpopular.Accounts.DownloadData;
using Unpopular.Accounts.ImportOriginal;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Mail;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.SetUp;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.SignUp;
using Unpopular.Accounts.UseOpenId;
using Unpopular.Accounts.UseTwoStep;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts;

public sealed class AccountsModule : IModule
{
    private static readonly AccountMenuItem[] Menu =
    [
        new(AccountPaths.Home, new("Профил", "Profile")),
        new("/account/email", new("Имейл", "E-mail")),
        new(AccountPaths.Password, new("Парола", "Password")),
        new("/account/passkeys", new("Ключове за достъп", "Passkeys")),
        new("/account/two-step", new("Вход в две стъпки", "Two-step sign-in")),
        new("/account/sessions", new("Устройства и токени", "Devices and tokens")),
        new("/account/data", new("Моите данни", "My data")),
    ];

    public string Schema => AccountsSchema.Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(AccountsSchema.Configure);
        services.AddAccountIdentity();
        services.AddSessionAuthentication();
        services.AddHostedService<ExpirySweeper>();
        services.AddMail(MailSettings.Read(configuration));

        services.AddSingleton(PasswordRules.Read(configuration));
        services.AddSingleton<PasswordHashing>();
        AddSignUpChecks(services, DisposableMailSettings.Read(configuration), CaptchaSettings.Read(configuration));

        services.AddScoped<AccountSetUp>();
        services.AddScoped<Lockout>();
        services.AddScoped<MailedLinks>();
        services.AddScoped<NewAccounts>();
        services.AddScoped<PasswordConfirmation>();
        services.AddScoped<SecondStep>();
        services.AddScoped<SessionKeeper>();
        services.AddScoped<IOriginalImporter, OriginalAccounts>();
        services.AddScoped<IPersonalData, AccountData>();

        services.AddSingleton(new AdminMenuItem(MembersModel.Path, new("Членове", "Members"), Order: 5, Role.Admin));
        services.AddSingleton(
            new AdminMenuItem(
                FailedSignInsModel.Path,
                new("Неуспешни входове", "Failed sign-ins"),
                Order: 6,
                Role.Admin
            )
        );
        services.FillSlot<AuthorMeasures>(Reportable.AuthorSlot);
        foreach (var item in Menu)
            services.AddSingleton(item);
        if (OpenIdSettings.Read(configuration) is { } provider)
            services.AddOpenId(provider);
        services.FillSlot<AccountNavigation>(Slots.Navigation, order: 100);
        services.FillSlot<UnverifiedBanner>(Slots.Banner);
    }

    public void MapRoutes(IEndpointRouteBuilder routes) =>
        routes.MapRead("/.well-known/change-password", () => TypedResults.LocalRedirect(AccountPaths.Password));

    private static void AddSignUpChecks(
        IServiceCollection services,
        DisposableMailSettings addresses,
        CaptchaSettings captcha
    )
    {
        services.AddSingleton(addresses).AddHttpClient<DisposableMail>();
        if (addresses.Token is not null)
            services.AddSingleton(
                new OutsideParty(
                    addresses.Url.Host,
                    new("частта от имейла ви след @.", "the part of your e-mail address after the @.")
                )
            );

        services.AddSingleton(captcha).AddHttpClient<BotCheck>();
        if (captcha.SiteKey is not null)
        {
            services.AddSingleton(
                new OutsideParty(
                    "hcaptcha.com",
                    new(
                        "IP адреса и данни за браузъра ви при регистрация и забравена парола. Може да слага свои бисквитки.",
                        "your IP address and details of your browser, at sign-up and for a forgotten password. It may set its own cookies."
                    )
                )
            );
        }
    }
}
