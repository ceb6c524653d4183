namespace Unpopular.Host.Database;

/// <summary>The settings with which the embedded server is started.</summary>
internal static class PostgresSettings
{
    // The server's cache takes only a small share of the memory, since the site runs on the same machine.
    private const double CacheShareOfMemory = 1.0 / 8;
    private const int LeastCacheMegabytes = 64;
    private const int MostCacheMegabytes = 4_096;

    public static string AsOptions(int port)
    {
        var settings = string.Join(' ', All().Select(setting => $"-c {setting}"));
        return $"-p {port} {settings}";
    }

    private static string[] All() =>
        [
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "log_checkpoints=off",
            // Compiling queries costs more than ours ever win back.
            "jit=off",
            // Any disk that runs this site seeks fast.
            "random_page_cost=1.1",
            // If one plan served all searches, a common word would make it sort every place that has the word.
            "plan_cache_mode=force_custom_plan",
            "work_mem=16MB",
            $"shared_buffers={CacheMegabytes()}MB",
            // A list is read from an index alone only where no row has changed since the last vacuum.
            "autovacuum_vacuum_scale_factor=0.01",
        ];

    private static long CacheMegabytes()
    {
        var memoryMegabytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ByteSize.Megabyte;
        var shareMegabytes = (long)(memoryMegabytes * CacheShareOfMemory);
        return Math.Clamp(shareMegabytes, LeastCacheMegabytes, MostCacheMegabytes);
    }
}
