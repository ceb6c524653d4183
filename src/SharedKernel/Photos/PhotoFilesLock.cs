using Npgsql;

namespace Unpopular.SharedKernel.Photos;

/// <summary>
/// Keeps any process from deleting or moving a photo's files in the moment when a backup pairs them with the database.
/// </summary>
public static class PhotoFilesLock
{
    /// <summary>A backup takes the lock alone.</summary>
    public static Task<IAsyncDisposable> KeepStillAsync(NpgsqlDataSource database, CancellationToken cancellation) =>
        TakeAsync(database, "pg_advisory_xact_lock", cancellation);

    /// <summary>Changes share the lock, so they wait for a backup and not for each other.</summary>
    internal static Task<IAsyncDisposable> ChangeAsync(NpgsqlDataSource database, CancellationToken cancellation) =>
        TakeAsync(database, "pg_advisory_xact_lock_shared", cancellation);

    // Closing the connection ends its transaction, and the lock with it.
    private static async Task<IAsyncDisposable> TakeAsync(
        NpgsqlDataSource database,
        string function,
        CancellationToken cancellation
    )
    {
        var connection = await database.OpenConnectionAsync(cancellation);
        try
        {
            await connection.BeginTransactionAsync(cancellation);
            await using var command = new NpgsqlCommand(
                $"select {function}(hashtextextended('photo-files', 0))",
                connection
            );
            await command.ExecuteNonQueryAsync(cancellation);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }
}
