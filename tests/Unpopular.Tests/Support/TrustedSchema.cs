using JasperFx;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Unpopular.Host.Database;
using Weasel.Postgresql;
using Wolverine;

namespace Unpopular.Tests.Support;

/// <summary>
/// Takes the place of <see cref="DatabaseUpgrade"/> where the database is a copy of one that was just upgraded.
/// Comparing a database with the schema is most of a start's work.
/// </summary>
internal sealed class TrustedSchema(IDocumentStore documents) : IHostedService
{
    public static void AddTo(IServiceCollection services)
    {
        var upgrade = services.Single(service => service.ImplementationType == typeof(DatabaseUpgrade));
        services[services.IndexOf(upgrade)] = ServiceDescriptor.Singleton<IHostedService, TrustedSchema>();

        services.ConfigureWolverine(wolverine => wolverine.AutoBuildMessageStorageOnStartup = AutoCreate.None);
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        var database = (PostgresqlDatabase)documents.Storage.Database;
        database.MarkAllFeaturesAsChecked();
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
