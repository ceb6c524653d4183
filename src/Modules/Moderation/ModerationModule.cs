using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Moderation.Alerts;
using Unpopular.Moderation.Cases;
using Unpopular.Moderation.ImportOriginal;
using Unpopular.Moderation.Integration;
using Unpopular.Moderation.Measures;
using Unpopular.Moderation.ReadLog;
using Unpopular.Moderation.ReportContent;
using Unpopular.Moderation.SeeBin;
using Unpopular.Moderation.SeeOverview;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Moderation;

public sealed class ModerationModule : IModule
{
    private const string Name = "moderation";

    public string Schema => Name;

    public void AddServices(IServiceCollection services, IConfiguration configuration)
    {
        services.ConfigureMarten(ConfigureDocuments);

        services.AddScoped<ContentOwners>();
        services.AddScoped<ModerationGauges>();
        services.AddScoped<Concerns>();
        services.AddHostedService<AdminAlerts>();
        services.AddScoped<IOriginalImporter, OriginalReports>();
        services.AddScoped<IPersonalData, ReportsData>();

        AddMenuItems(services);
        services.FillSlot<ReportLink>(Reportable.Slot);
        services.FillSlot<PublicTotals>(Slots.About);
    }

    public void MapRoutes(IEndpointRouteBuilder routes) { }

    private static void ConfigureDocuments(StoreOptions options)
    {
        options.Schema.For<Case>().DatabaseSchemaName(Name);
        options.Schema.For<OriginalReport>().DatabaseSchemaName(Name);
        options.Schema.For<AlertState>().DatabaseSchemaName(Name);
        options.Schema.For<LogEntry>().DatabaseSchemaName(Name);
    }

    private static void AddMenuItems(IServiceCollection services)
    {
        services.AddSingleton(new AccountMenuItem(AdminPaths.Overview, new("Управление", "Admin"), Role.Moderator));

        services.AddSingleton(new AdminMenuItem(AdminPaths.Overview, new("Общ преглед", "Overview"), Order: 0));
        services.AddSingleton(new AdminMenuItem(AdminPaths.Reports, new("Сигнали", "Reports"), Order: 1));
        services.AddSingleton(new AdminMenuItem(BinModel.Path, new("Кошче", "Bin"), Order: 7));
        services.AddSingleton(new AdminMenuItem(LogModel.Path, new("Дневник", "Log"), Order: 8));
        services.AddSingleton(
            new AdminMenuItem(AdminPaths.Failures, new("Неуспешни съобщения", "Failed messages"), Order: 9, Role.Admin)
        );
    }
}
