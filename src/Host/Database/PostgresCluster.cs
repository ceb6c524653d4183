using System.Diagnostics;
using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>Creates, starts and stops the PostgreSQL cluster in a folder. One process at a time may call it.</summary>
internal sealed class PostgresCluster(string folder, PostgresPrograms programs)
{
    private const int ProbeTimeoutSeconds = 5;

    private static readonly TimeSpan LongestStart = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(250);

    private enum State
    {
        Running,
        Stopped,

        /// <summary>The server is starting, recovering or stopping.</summary>
        Busy,

        /// <summary>This folder was copied from a live one, and it is the original's server that answers.</summary>
        CopyOfLiveFolder,
    }

    public bool HasLiveProcess => Pid.Exists && !Pid.IsStale();

    private string ClusterFolder => Path.Combine(folder, "pgdata");

    private string AccessFile => Path.Combine(folder, "access.json");

    private string LogFile => Path.Combine(ClusterFolder, "server.log");

    private PidFile Pid => new(Path.Combine(ClusterFolder, "postmaster.pid"));

    public static async Task<PostgresCluster> OpenAsync(string folder)
    {
        var programs = new PostgresPrograms(PostgresInstallation.Ensure(folder));
        var cluster = new PostgresCluster(folder, programs);
        if (!Directory.Exists(cluster.ClusterFolder))
            await cluster.CreateAsync();

        return cluster;
    }

    /// <summary>Starts the server unless it runs already, and gives its connection string.</summary>
    public async Task<string> EnsureRunningAsync()
    {
        var access = ClusterAccess.Load(AccessFile) ?? await ResetPasswordAsync();

        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestStart)
        {
            var state = await ProbeAsync(access);
            if (state == State.Running)
                return access.Connection().ConnectionString;

            if (state != State.Busy)
            {
                access = PrepareStart(access, state);
                if (await TryStartAsync(access.Port))
                    return access.Connection().ConnectionString;
            }

            await Task.Delay(BetweenTries);
        }

        throw new OperatorException($"The embedded database did not start in time. See {LogFile}.");
    }

    public Task StopAsync() => programs.TryRunAsync(ClusterFolder, "pg_ctl", ["stop", "--mode=fast", "--wait"]);

    // The cluster is built aside and then renamed, so that an interrupted first start leaves no half-made one.
    private async Task CreateAsync()
    {
        var draft = $"{ClusterFolder}.new";
        if (Directory.Exists(draft))
            Directory.Delete(draft, recursive: true);
        PrivateFiles.CreateFolder(draft);

        string[] arguments =
        [
            $"--username={ClusterAccess.Name}",
            "--auth-local=reject",
            "--auth-host=scram-sha-256",
            "--data-checksums",
            "--encoding=UTF8",
            "--locale=C",
            "--locale-provider=builtin",
            "--builtin-locale=C.UTF-8",
        ];
        await programs.RunAsync(draft, "initdb", arguments);
        await RunInSingleUserModeAsync(draft, $"create database {ClusterAccess.Name}");

        File.Delete(AccessFile);
        Directory.Move(draft, ClusterFolder);
    }

    private async Task<ClusterAccess> ResetPasswordAsync()
    {
        await StopAsync();
        if (Pid.IsStale())
            Pid.Delete();

        var access = ClusterAccess.New();
        await RunInSingleUserModeAsync(ClusterFolder, $"alter role {ClusterAccess.Name} password '{access.Password}'");
        access.Save(AccessFile);
        return access;
    }

    // A statement that fails is not repeated in the error, since it may hold the password.
    private Task RunInSingleUserModeAsync(string cluster, string sql) =>
        programs.RunAsync(
            cluster,
            "postgres",
            ["--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres"],
            input: sql
        );

    private ClusterAccess PrepareStart(ClusterAccess formerAccess, State state)
    {
        if (state == State.CopyOfLiveFolder || Pid.IsStale())
            Pid.Delete();

        var access = formerAccess.OnFreePort();
        access.Save(AccessFile);
        return access;
    }

    /// <summary>Gives false while processes of the last run are still ending.</summary>
    private async Task<bool> TryStartAsync(int port)
    {
        if (File.Exists(LogFile))
            File.Move(LogFile, $"{LogFile}.old", overwrite: true);

        string[] arguments =
        [
            "start",
            "--wait",
            $"--timeout={LongestStart.TotalSeconds}",
            $"--log={Path.GetFileName(LogFile)}",
            "-o",
            PostgresSettings.AsOptions(port),
        ];
        var complaint = await programs.TryRunAsync(ClusterFolder, "pg_ctl", arguments);
        if (complaint is null)
            return true;

        var cause = LastFatalLine() ?? complaint;
        if (cause.Contains("still in use", StringComparison.Ordinal))
            return false;

        throw new OperatorException($"The embedded database did not start: {cause}");
    }

    private string? LastFatalLine()
    {
        if (!File.Exists(LogFile))
            return null;

        return File.ReadLines(LogFile).LastOrDefault(line => line.Contains("FATAL", StringComparison.Ordinal));
    }

    private async Task<State> ProbeAsync(ClusterAccess access)
    {
        if (!Pid.Exists)
            return State.Stopped;

        // A copy of a live folder knows the original's port and password, but only our own server sees this file.
        var markerName = $"probe-{Guid.NewGuid():N}";
        var markerPath = Path.Combine(ClusterFolder, markerName);
        await using var marker = File.Create(markerPath, bufferSize: 1, FileOptions.DeleteOnClose);

        try
        {
            var isOurServer = await ServerSeesFileAsync(access, markerName);
            return isOurServer ? State.Running : State.CopyOfLiveFolder;
        }
        catch (NpgsqlException fault)
        {
            return fault.SqlState == PostgresErrorCodes.CannotConnectNow ? State.Busy : State.Stopped;
        }
    }

    private static async Task<bool> ServerSeesFileAsync(ClusterAccess access, string name)
    {
        var settings = access.Connection();
        settings.Pooling = false;
        settings.Timeout = ProbeTimeoutSeconds;
        await using var connection = new NpgsqlConnection(settings.ConnectionString);
        await connection.OpenAsync();

        await using var command = new NpgsqlCommand("select (pg_stat_file($1, true)).size is not null", connection);
        command.Parameters.Add(new NpgsqlParameter { Value = name });
        var exists = await command.ExecuteScalarAsync();
        return exists is true;
    }
}
