using System.Diagnostics;
using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>Creates, starts and stops the PostgreSQL cluster in a folder. One process at a time may call it.</summary>
internal sealed class PostgresCluster(string folder, PostgresPrograms programs)
{
    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(2);

    private enum State
    {
        Running,
        Busy,
        Stopped,
        Twin,
    }

    public bool HasLiveProcess => File.Exists(PidFile) && !PidIsStale();

    private string Files => Path.Combine(folder, "pgdata");

    private string AccessFile => Path.Combine(folder, "access.json");

    private string PidFile => Path.Combine(Files, "postmaster.pid");

    private string LogFile => Path.Combine(Files, "server.log");

    public static async Task<PostgresCluster> OpenAsync(string folder)
    {
        var cluster = new PostgresCluster(folder, new(PostgresInstallation.Ensure(folder)));
        if (!Directory.Exists(cluster.Files))
            await cluster.CreateAsync();
        return cluster;
    }

    /// <summary>Gives the connection string.</summary>
    public async Task<string> EnsureRunningAsync()
    {
        var access = ClusterAccess.Load(AccessFile) ?? await ResetPasswordAsync();
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < LongestStart; await Task.Delay(250))
        {
            var state = await ProbeAsync(access);
            if (state == State.Running)
                return access.Connection().ConnectionString;
            if (state == State.Busy)
                continue;

            if (state == State.Twin || PidIsStale())
                File.Delete(PidFile);
            access = access.OnFreePort();
            access.Save(AccessFile);
            if (await TryStartAsync(access.Port))
                return access.Connection().ConnectionString;
        }

        throw new OperatorException($"The embedded database did not start in time. See {LogFile}.");
    }

    public Task StopAsync() => programs.TryRunAsync(Files, "pg_ctl", ["stop", "--mode=fast", "--wait"]);

    private static string[] Settings() =>
        [
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "log_checkpoints=off",
            // Compiling queries costs more than ours ever win back, and any disk that runs this seeks fast.
            "jit=off",
            "random_page_cost=1.1",
            // One plan for all words of a search would sort every place of a common one.
            "plan_cache_mode=force_custom_plan",
            "work_mem=16MB",
            $"shared_buffers={Math.Clamp((GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20) / 8, 64, 4_096)}MB",
            // Lists read indexes alone only where no row has changed since the last vacuum.
            "autovacuum_vacuum_scale_factor=0.01",
        ];

    // Built aside and then renamed, so that an interrupted first start leaves no half-made cluster.
    private async Task CreateAsync()
    {
        var draft = $"{Files}.new";
        if (Directory.Exists(draft))
            Directory.Delete(draft, recursive: true);
        PrivateFiles.CreateFolder(draft);
        await programs.RunAsync(
            draft,
            "initdb",
            [
                $"--username={ClusterAccess.Name}",
                "--auth-local=reject",
                "--auth-host=scram-sha-256",
                "--data-checksums",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
            ]
        );
        await RunAloneAsync(draft, $"create database {ClusterAccess.Name}");
        File.Delete(AccessFile);
        Directory.Move(draft, Files);
    }

    private async Task<ClusterAccess> ResetPasswordAsync()
    {
        await StopAsync();
        if (PidIsStale())
            File.Delete(PidFile);
        var access = ClusterAccess.New();
        await RunAloneAsync(Files, $"alter role {ClusterAccess.Name} password '{access.Password}'");
        access.Save(AccessFile);
        return access;
    }

    private Task RunAloneAsync(string files, string sql) =>
        programs.RunAsync(
            files,
            "postgres",
            ["--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres"],
            input: sql
        );

    /// <summary>False while processes of the last run are still ending.</summary>
    private async Task<bool> TryStartAsync(int port)
    {
        if (File.Exists(LogFile))
            File.Move(LogFile, $"{LogFile}.old", overwrite: true);
        var options = $"-p {port} {string.Join(' ', Settings().Select(setting => $"-c {setting}"))}";
        var failure = await programs.TryRunAsync(
            Files,
            "pg_ctl",
            [
                "start",
                "--wait",
                $"--timeout={LongestStart.TotalSeconds}",
                $"--log={Path.GetFileName(LogFile)}",
                "-o",
                options,
            ]
        );
        if (failure is null)
            return true;

        var cause = (
            File.Exists(LogFile)
                ? File.ReadLines(LogFile).LastOrDefault(line => line.Contains("FATAL", StringComparison.Ordinal))
                : null
        ) ?? failure;
        return cause.Contains("still in use", StringComparison.Ordinal)
            ? false
            : throw new OperatorException($"The embedded database did not start: {cause}");
    }

    private async Task<State> ProbeAsync(ClusterAccess access)
    {
        if (!File.Exists(PidFile))
            return State.Stopped;

        // A copy of a live folder knows the original's port and password. Only our own server sees this file.
        var token = $"probe-{Guid.NewGuid():N}";
        await using var file = File.Create(Path.Combine(Files, token), 1, FileOptions.DeleteOnClose);
        var settings = access.Connection();
        (settings.Pooling, settings.Timeout) = (false, 5);
        try
        {
            await using var connection = new NpgsqlConnection(settings.ConnectionString);
            await connection.OpenAsync();
            await using var command = new NpgsqlCommand("select (pg_stat_file($1, true)).size is not null", connection)
            {
                Parameters = { new() { Value = token } },
            };
            return await command.ExecuteScalarAsync() is true ? State.Running : State.Twin;
        }
        catch (NpgsqlException e)
        {
            return e.SqlState == PostgresErrorCodes.CannotConnectNow ? State.Busy : State.Stopped;
        }
    }

    // PostgreSQL trusts a pid that exists, but after kill -9 that may be a zombie, and after a reboot another program.
    private bool PidIsStale()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(PidFile))
            return false;
        try
        {
            var pid = File.ReadLines(PidFile).FirstOrDefault()?.TrimStart('-');
            return !File.ReadAllText($"/proc/{pid}/cmdline")
                .Split('\0')[0]
                .EndsWith("postgres", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            return true;
        }
    }
}
