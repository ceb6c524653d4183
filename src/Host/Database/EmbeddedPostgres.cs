namespace Unpopular.Host.Database;

/// <summary>
/// This process's share in the embedded server of a data folder. The first to join starts the server, or adopts the
/// one that a killed process left running. The last to leave stops it.
/// </summary>
internal sealed class EmbeddedPostgres(
    string folder,
    PostgresCluster cluster,
    FileStream share,
    string connectionString
) : IAsyncDisposable
{
    public string ConnectionString => connectionString;

    public static async Task<EmbeddedPostgres> JoinAsync(string folder, CancellationToken cancellation)
    {
        PrivateFiles.CreateFolder(folder);
        await using var turn = await FileLock.TakeAsync(TurnLock(folder), cancellation);

        var cluster = await PostgresCluster.OpenAsync(folder);
        var connectionString = await cluster.EnsureRunningAsync();
        var share = FileLock.Share(UsersLock(folder));
        return new EmbeddedPostgres(folder, cluster, share, connectionString);
    }

    /// <summary>Starts the server again if it has died.</summary>
    public async Task ReviveAsync(CancellationToken cancellation)
    {
        if (cluster.HasLiveProcess)
            return;

        await using var turn = await FileLock.TakeAsync(TurnLock(folder), cancellation);
        await cluster.EnsureRunningAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await using var turn = await FileLock.TakeAsync(TurnLock(folder), CancellationToken.None);
        await share.DisposeAsync();

        await using var soleUse = FileLock.TryTake(UsersLock(folder));
        var isLastUser = soleUse is not null;
        if (isLastUser)
            await cluster.StopAsync();
    }

    /// <summary>One process at a time holds this lock, while it starts or stops the server.</summary>
    private static string TurnLock(string folder) => Path.Combine(folder, "start.lock");

    /// <summary>Every process that uses the server shares this lock, so only the last one can take it alone.</summary>
    private static string UsersLock(string folder) => Path.Combine(folder, "users.lock");
}
