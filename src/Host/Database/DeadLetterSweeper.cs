using Npgsql;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Database;

/// <summary>
/// Deletes failed mail after a week, since it holds an address, which must not outlive its account for long. Any other
/// failed message waits until an admin retries it, so that no erasure is forgotten.
/// </summary>
internal sealed class DeadLetterSweeper(
    NpgsqlDataSource database,
    TimeProvider clock,
    ILogger<DeadLetterSweeper> logger
) : PeriodicWork(TimeSpan.FromHours(1), logger)
{
    /// <summary>Wolverine gives all failed messages one lifetime, so it is told to keep them this long.</summary>
    public static readonly TimeSpan ForGood = TimeSpan.FromDays(36_500);

    private static readonly TimeSpan MailLifetime = TimeSpan.FromDays(7);

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        // A message that failed under an earlier release carries a date that may be near.
        await TryRunOnceAsync(cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        // On a new site, Wolverine makes its tables only after the first round.
        await using var connection = await database.OpenConnectionAsync(cancellation);
        if (await connection.IsTrueAsync($"select to_regclass('{MessageTables.DeadLetters}') is null", cancellation))
            return;

        await using var command = database.CreateCommand(
            $"""
            update {MessageTables.DeadLetters}
            set expires = case when message_type like '%.SendMail' then least(expires, $1) end
            where expires is not null
            """
        );
        command.Parameters.AddWithValue(clock.GetUtcNow() + MailLifetime);
        await command.ExecuteNonQueryAsync(cancellation);
    }
}
