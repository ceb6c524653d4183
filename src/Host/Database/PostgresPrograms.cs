using System.ComponentModel;
using System.Diagnostics;

namespace Unpopular.Host.Database;

/// <summary>Runs PostgreSQL's programs on a cluster. They refuse root, so root runs them as someone else.</summary>
internal sealed class PostgresPrograms(string installation)
{
    private const string Nobody = "65534:65534";

    public static bool IsRoot => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    public async Task RunAsync(string cluster, string program, string[] arguments, string input = "")
    {
        if (await TryRunAsync(cluster, program, arguments, input) is { } failure)
            throw new OperatorException($"The embedded database could not be prepared: {failure}");
    }

    /// <summary>Null on success, else what the program complained of.</summary>
    public async Task<string?> TryRunAsync(string cluster, string program, string[] arguments, string input = "")
    {
        string[] command = [Path.Combine(installation, "bin", program), .. arguments];
        if (IsRoot && (await OwnerAsync(cluster)).Split(':') is [var user, var group])
            command = ["setpriv", $"--reuid={user}", $"--regid={group}", "--clear-groups", .. command];

        // Through the working directory, that user reaches the cluster even inside a folder that is closed to it.
        var (isDone, _, error) = await ExecuteAsync(
            cluster,
            command,
            input,
            pgData: IsRoot ? "/proc/self/cwd" : cluster
        );
        return isDone ? null : error;
    }

    /// <summary>The ordinary user who owns the cluster. One that root made or restored is given to "nobody".</summary>
    private static async Task<string> OwnerAsync(string cluster)
    {
        var owner = (await ExecuteAsync(cluster, ["stat", "-c", "%u:%g", "."])).Output.Trim();
        if (!owner.StartsWith("0:", StringComparison.Ordinal))
            return owner;
        await ExecuteAsync(cluster, ["chown", "-R", Nobody, "."]);
        return Nobody;
    }

    private static async Task<(bool IsDone, string Output, string Error)> ExecuteAsync(
        string folder,
        string[] command,
        string input = "",
        string? pgData = null
    )
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The server inherits none of the site's secrets, and speaks English, which is what its log is searched for.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.ToUpperInvariant() is not ("PATH" or "SYSTEMROOT" or "COMSPEC"))
                .ToList()
        )
            start.Environment.Remove(name);
        start.Environment["LC_ALL"] = "C";
        start.Environment["PGDATA"] = pgData;

        try
        {
            using var process = Process.Start(start)!;
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (input.Length > 0)
                await process.StandardInput.WriteLineAsync(input);
            process.StandardInput.Close();
            await process.WaitForExitAsync();

            // On Windows the started server keeps these pipes open.
            await Task.WhenAny(Task.WhenAll(output, error), Task.Delay(TimeSpan.FromSeconds(2)));
            return (
                process.ExitCode == 0,
                output.IsCompleted ? await output : "",
                error.IsCompleted ? await error : ""
            );
        }
        catch (Win32Exception e)
        {
            throw new OperatorException(
                $"The embedded database needs {command[0]}, which cannot be run. Mend that, or set {DatabaseUrl.Key}. {e.Message}",
                e
            );
        }
    }
}
