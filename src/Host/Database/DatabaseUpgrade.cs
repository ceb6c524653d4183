using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>Brings the database up to date at every start: first its schema, and then its data.</summary>
internal sealed class DatabaseUpgrade(SchemaUpdater schema, NpgsqlDataSource database) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await schema.UpdateAsync(cancellationToken);

        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        await StoredFormat.UpgradeAsync(connection, StoredFormat.Migrations, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
