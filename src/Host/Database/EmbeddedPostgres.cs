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
        return new(folder, cluster, FileLock.Share(UsersLock(folder)), connectionString);
    }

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
        await using var alone = FileLock.TryTake(UsersLock(folder));
        if (alone is not null)
            await cluster.StopAsync();
    }

    private static string TurnLock(string folder) => Path.Combine(folder, "start.lock");

    private static string UsersLock(string folder) => Path.Combine(folder, "users.lock");
}
