using JasperFx;
using JasperFx.CodeGeneration;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.Configuration.EnvironmentVariables;
using Microsoft.Extensions.Configuration.Json;
using Microsoft.Extensions.FileProviders;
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
using Wolverine.ErrorHandling;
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
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Site).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                Args = ["--hostBuilder:reloadConfigOnChange=false"],
            }
        );
        AddSettings(builder.Configuration, overrides);

        // First, because hosted services start in this order, and the others need the schemas.
        builder
            .Services.AddMarten(ConfigureDocuments)
            .UseLightweightSessions()
            .UseNpgsqlDataSource()
            .ApplyAllDatabaseChangesOnStartup()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = MessageSchema);
        builder.Services.AddHostedService<StoredFormat>();
        builder.UseWolverine(ConfigureMessaging);
        builder.AddTelemetry();
        builder.Services.AddSingleton<BackupWriter>().AddSingleton<Restorer>();

        builder.Services.AddKernel(builder.Configuration);
        builder.Services.AddDataProtection().SetApplicationName("Unpopular");
        builder
            .Services.AddOptions<KeyManagementOptions>()
            .Configure<NpgsqlDataSource>((keys, database) => keys.XmlRepository = new KeyRing(database));
        foreach (var module in Modules)
        {
            builder.Services.AddHandlers(module.GetType().Assembly);
            module.AddServices(builder.Services, builder.Configuration);
        }

        return builder;
    }

    public static void UseDatabase(this WebApplicationBuilder builder, string connectionString) =>
        builder.Services.AddSingleton(_ => NpgsqlDataSource.Create(connectionString));

    /// <summary>For a command that needs the services and never opens a connection through them.</summary>
    public static void UseNoDatabase(this WebApplicationBuilder builder) =>
        builder.UseDatabase("Host=never-opened.invalid");

    private static void AddSettings(
        ConfigurationManager configuration,
        IEnumerable<KeyValuePair<string, string?>> overrides
    )
    {
        // The operator's own file, where the command is run. The environment still wins over it.
        var file = new JsonConfigurationSource
        {
            Path = "appsettings.json",
            Optional = true,
            FileProvider = new PhysicalFileProvider(Environment.CurrentDirectory),
        };
        var environment = configuration.Sources.Last(source =>
            source is EnvironmentVariablesConfigurationSource { Prefix: null or "" }
        );
        try
        {
            configuration.Sources.Insert(configuration.Sources.IndexOf(environment), file);
        }
        catch (InvalidDataException e)
        {
            throw new OperatorException($"{e.Message} {e.GetBaseException().Message}", e);
        }

        configuration.AddInMemoryCollection(overrides.Where(setting => setting.Value is not null));
    }

    private static void ConfigureDocuments(StoreOptions options)
    {
        options.DatabaseSchemaName = Schema;
        options.AutoCreateSchemaObjects = AutoCreate.CreateOrUpdate;
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.CamelCase);
        options.DisableNpgsqlLogging = true;
        options.Storage.ExtendedSchemaObjects.AddRange([KeyRing.Table(), StoredFormat.Table()]);
    }

    private static void ConfigureMessaging(WolverineOptions options)
    {
        options.ApplicationAssembly = typeof(Site).Assembly;
        options.Discovery.IncludeAssembly(typeof(IModule).Assembly);
        foreach (var module in Modules)
            options.Discovery.IncludeAssembly(module.GetType().Assembly);

        // Written ahead by "./run codegen", which spares every start the compiler's seconds and its memory.
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;

        options.AcceptFormerNames();
        options.Policies.AutoApplyTransactions();
        options.Policies.UseDurableLocalQueues();
        options.MultipleHandlerBehavior = MultipleHandlerBehavior.Separated;
        options.Durability.MessageIdentity = MessageIdentity.IdAndDestination;
        // A failed mail holds an address, which must not outlive its account for long.
        options.Durability.DeadLetterQueueExpirationEnabled = true;
        options.Durability.DeadLetterQueueExpiration = TimeSpan.FromDays(7);

        // Every process is a node of a cluster, so a second server or a command needs no setting and takes no one's
        // messages. Wolverine's own timings would leave a killed node's messages for over a minute.
        options.Durability.Mode = DurabilityMode.Balanced;
        options.Durability.StaleNodeTimeout = TimeSpan.FromSeconds(12);
        options.Durability.HealthCheckPollingTime = options.Durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(
            2
        );
        options.Durability.OrphanedMessageSweepPollingTime = TimeSpan.FromSeconds(2);
        options.Durability.CheckAssignmentPeriod = TimeSpan.FromSeconds(5);
        options.Durability.FirstHealthCheckExecution = TimeSpan.FromSeconds(1);
        options.Durability.NodeAssignmentHealthCheckTracingEnabled = false;

        options
            .OnException<NpgsqlException>(e => e.IsTransient)
            .RetryWithCooldown(TimeSpan.FromMilliseconds(100), TimeSpan.FromMilliseconds(500))
            .Then.ScheduleRetryIndefinitely(TimeSpan.FromSeconds(10));
    }
}
