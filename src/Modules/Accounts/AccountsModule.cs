using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Administer;
using Unpopular.Accounts.Bots;
using Unpopular.Accounts.ImportOriginal;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Mail;
using Unpopular.Accounts.ManageData;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.OpenId;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.ResetPassword;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.SetUp;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.SignIn;
using Unpopular.Accounts.TwoStep;
using Unpopular.Accounts.UseOpenId;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts;

public sealed class AccountsModule : IModule
{
    private static readonly AccountMenuItem[] AccountMenu =
    [
        new(AccountPaths.Home, new Phrase("Профил", "Profile")),
        new(AccountPaths.Email, new Phrase("Имейл", "E-mail")),
        new(AccountPaths.Password, new Phrase("Парола", "Password")),
        new(AccountPaths.Passkeys, new Phrase("Ключове за достъп", "Passkeys")),
        new(AccountPaths.TwoStep, new Phrase("Вход в две стъпки", "Two-step sign-in")),
        new(AccountPaths.Sessions, new Phrase("Устройства и токени", "Devices and tokens")),
        new(AccountPaths.Data, new Phrase("Моите данни", "My data")),
    ];

    private static readonly AdminMenuItem[] AdminMenu =
    [
        new(AccountPaths.Members, new Phrase("Членове", "Members"), Order: 5, Role.Admin),
        new(AccountPaths.FailedSignIns, new Phrase("Неуспешни входове", "Failed sign-ins"), Order: 6, Role.Admin),
    ];

    public string Schema => AccountsSchema.Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(AccountsSchema.Configure);
        services.AddAccountIdentity();
        services.AddSessionAuthentication();
        services.AddHostedService<ExpirySweeper>();
        services.AddHostedService<AvatarBinSweeper>();
        services.AddMail(MailSettings.Read(configuration));

        services.AddSingleton(PasswordRules.Read(configuration));
        services.AddSingleton<PasswordHashing>();
        AddAddressCheck(services, DisposableMailSettings.Read(configuration));
        AddBotCheck(services, CaptchaSettings.Read(configuration));

        AddRequestServices(services);
        AddMenusAndSlots(services);

        // It comes after the menus, so that the provider's page is the last in the account's menu.
        if (OpenIdSettings.Read(configuration) is { } provider)
            services.AddOpenId(provider);
    }

    public void MapRoutes(IEndpointRouteBuilder routes) =>
        routes.MapRead("/.well-known/change-password", () => TypedResults.LocalRedirect(AccountPaths.Password));

    private static void AddAddressCheck(IServiceCollection services, DisposableMailSettings settings)
    {
        services.AddSingleton(settings);
        services.AddHttpClient<DisposableMail>();
        if (settings.Token is null)
            return;

        var receives = new Phrase("частта от имейла ви след @.", "the part of your e-mail address after the @.");
        services.AddSingleton(new OutsideParty(settings.Url.Host, receives));
    }

    private static void AddBotCheck(IServiceCollection services, CaptchaSettings settings)
    {
        services.AddSingleton(settings);
        services.AddSingleton<FormTraps>();
        services.AddHttpClient<CaptchaCheck>();
        if (settings.SiteKey is null)
            return;

        var receives = new Phrase(
            "IP адреса и данни за браузъра ви при регистрация и забравена парола. Може да слага свои бисквитки.",
            "your IP address and details of your browser, at sign-up and for a forgotten password. "
                + "It may set its own cookies."
        );
        services.AddSingleton(new OutsideParty("hcaptcha.com", receives));
    }

    private static void AddRequestServices(IServiceCollection services)
    {
        services.AddScoped<AccountEraser>();
        services.AddScoped<AccountSetUp>();
        services.AddScoped<Lockout>();
        services.AddScoped<MailedLinks>();
        services.AddScoped<NewAccounts>();
        services.AddScoped<PasskeyChallenges>();
        services.AddScoped<PasswordConfirmation>();
        services.AddScoped<PasswordReplacement>();
        services.AddScoped<PasswordTickets>();
        services.AddScoped<SecondStep>();
        services.AddScoped<SessionKeeper>();
        services.AddScoped<SecurityNotices>();
        services.AddScoped<UnsentFormKeeper>();
        services.AddScoped<WaysIn>();
        services.AddScoped<NewPassword>();
        services.AddScoped<IOriginalImporter, OriginalAccounts>();
        services.AddScoped<IPersonalData, AccountData>();
    }

    private static void AddMenusAndSlots(IServiceCollection services)
    {
        foreach (var item in AccountMenu)
            services.AddSingleton(item);
        foreach (var item in AdminMenu)
            services.AddSingleton(item);

        services.FillSlot<AuthorMeasures>(Reportable.AuthorSlot);
        services.FillSlot<AccountNavigation>(Slots.Navigation, order: 100);
        services.FillSlot<UnverifiedBanner>(Slots.Banner);
    }
}
