using JasperFx;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Npgsql;
using Unpopular.Accounts;
using Unpopular.Community;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;
using Unpopular.Moderation;
using Unpopular.Places;
using Unpopular.SharedKernel;
using Weasel.Core;
using Wolverine;
using Wolverine.Marten;

namespace Unpopular.Host;

/// <summary>Puts the modules together with their database and messaging. Every command starts from here.</summary>
internal static class Site
{
    /// <summary>Holds what belongs to no module: Marten's functions and the data-protection keys.</summary>
    public const string Schema = "site";

    public const string MessageSchema = "messages";

    public static readonly IReadOnlyList<IModule> Modules =
    [
        new PlacesModule(),
        new CommunityModule(),
        new AccountsModule(),
        new ModerationModule(),
    ];

    /// <summary>Reads and checks every setting, and touches neither the database nor the disk.</summary>
    /// <param name="overrides">Settings that win over files and the environment. Null values are left out.</param>
    public static WebApplicationBuilder CreateBuilder(IEnumerable<KeyValuePair<string, string?>> overrides)
    {
        var options = new WebApplicationOptions
        {
            ApplicationName = typeof(Site).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            // Settings are read once, at the start, so their files need no watching.
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        };
        var builder = WebApplication.CreateBuilder(options);
        builder.Configuration.AddOperatorSettings(overrides);

        // The database comes first, because hosted services start in this order and the others need the schemas.
        AddDatabase(builder.Services);
        builder.Services.AddHostedService<DeadLetterSweeper>();
        builder.UseWolverine(Messaging.Configure);
        builder.AddTelemetry();
        builder.Services.AddSingleton<BackupWriter>().AddSingleton<Restorer>();
        builder.Services.AddKernel(builder.Configuration);
        AddKeyRing(builder.Services);

        foreach (var module in Modules)
        {
            builder.Services.AddHandlers(module.GetType().Assembly);
            module.AddServices(builder.Services, builder.Configuration);
        }

        return builder;
    }

    public static void UseDatabase(this WebApplicationBuilder builder, string connectionString)
    {
        builder.Services.AddSingleton(_ => NpgsqlDataSource.Create(connectionString));
        builder.Services.AddSingleton(services =>
            ActivatorUtilities.CreateInstance<SchemaUpdater>(services, connectionString)
        );
    }

    /// <summary>Suits a command that needs the services and never opens a connection through them.</summary>
    public static void UseNoDatabase(this WebApplicationBuilder builder) =>
        builder.UseDatabase("Host=never-opened.invalid");

    private static void AddDatabase(IServiceCollection services)
    {
        services.AddHostedService<DatabaseUpgrade>();
        services
            .AddMarten(ConfigureDocuments)
            .UseLightweightSessions()
            .UseNpgsqlDataSource()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = MessageSchema);
    }

    private static void ConfigureDocuments(StoreOptions options)
    {
        options.DatabaseSchemaName = Schema;
        options.AutoCreateSchemaObjects = AutoCreate.CreateOrUpdate;
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.CamelCase);
        options.DisableNpgsqlLogging = true;
        options.Storage.ExtendedSchemaObjects.AddRange([KeyRing.Table(), StoredFormat.Table()]);
    }

    private static void AddKeyRing(IServiceCollection services)
    {
        services.AddDataProtection().SetApplicationName("Unpopular");
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<NpgsqlDataSource>((keys, database) => keys.XmlRepository = new KeyRing(database));
    }
}
