using System.ComponentModel;
using System.Diagnostics;

namespace Unpopular.Host.Database;

/// <summary>Runs PostgreSQL's programs on a cluster. They refuse root, so root runs them as someone else.</summary>
internal sealed class PostgresPrograms(string installation)
{
    // An owner is written as the ids of a user and a group.
    private const string Nobody = "65534:65534";
    private const string RootInAnyGroup = "0:";

    private static readonly TimeSpan LongestWaitForOutput = TimeSpan.FromSeconds(2);

    public static bool IsRoot => OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;

    public async Task RunAsync(string cluster, string program, string[] arguments, string input = "")
    {
        var complaint = await TryRunAsync(cluster, program, arguments, input);
        if (complaint is not null)
            throw new OperatorException($"The embedded database could not be prepared: {complaint}");
    }

    /// <summary>Gives null on success, and otherwise what the program complained of.</summary>
    public async Task<string?> TryRunAsync(string cluster, string program, string[] arguments, string input = "")
    {
        string[] command = [Path.Combine(installation, "bin", program), .. arguments];
        var pgData = cluster;
        if (IsRoot)
        {
            command = await AsOwnerAsync(cluster, command);

            // Through the working directory, that user reaches the cluster even inside a folder that is closed to it.
            pgData = "/proc/self/cwd";
        }

        var outcome = await ExecuteAsync(cluster, command, input, pgData);
        return outcome.HasSucceeded ? null : outcome.Error;
    }

    private static async Task<string[]> AsOwnerAsync(string cluster, string[] command)
    {
        var owner = await EnsureOrdinaryOwnerAsync(cluster);
        if (owner.Split(':') is not [var user, var group])
            return command;

        return ["setpriv", $"--reuid={user}", $"--regid={group}", "--clear-groups", .. command];
    }

    /// <summary>Gives the cluster's owner. A cluster that root made or restored is first given to "nobody".</summary>
    private static async Task<string> EnsureOrdinaryOwnerAsync(string cluster)
    {
        var stat = await ExecuteAsync(cluster, ["stat", "-c", "%u:%g", "."]);
        var owner = stat.Output.Trim();
        if (!owner.StartsWith(RootInAnyGroup, StringComparison.Ordinal))
            return owner;

        await ExecuteAsync(cluster, ["chown", "-R", Nobody, "."]);
        return Nobody;
    }

    private static async Task<Outcome> ExecuteAsync(
        string folder,
        string[] command,
        string input = "",
        string? pgData = null
    )
    {
        using var process = Start(folder, command, pgData);
        var readingOutput = process.StandardOutput.ReadToEndAsync();
        var readingError = process.StandardError.ReadToEndAsync();

        if (input.Length > 0)
            await process.StandardInput.WriteLineAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();

        // On Windows the started server keeps these pipes open, so they may never end.
        await Task.WhenAny(Task.WhenAll(readingOutput, readingError), Task.Delay(LongestWaitForOutput));
        var output = readingOutput.IsCompleted ? await readingOutput : "";
        var error = readingError.IsCompleted ? await readingError : "";
        return new Outcome(HasSucceeded: process.ExitCode == 0, output, error);
    }

    private static Process Start(string folder, string[] command, string? pgData)
    {
        var program = command[0];
        var start = new ProcessStartInfo(program, command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        SetEnvironment(start.Environment, pgData);

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception fault)
        {
            throw new OperatorException(
                $"The embedded database needs {program}, which cannot be run. "
                    + $"Mend that, or set {DatabaseUrl.Key}. {fault.Message}",
                fault
            );
        }
    }

    private static void SetEnvironment(IDictionary<string, string?> environment, string? pgData)
    {
        // The server must inherit none of the site's secrets.
        var unneeded = environment.Keys.Where(name => !IsNeededToRun(name)).ToList();
        foreach (var name in unneeded)
            environment.Remove(name);

        // Its log is searched for English words.
        environment["LC_ALL"] = "C";
        environment["PGDATA"] = pgData;
    }

    private static bool IsNeededToRun(string variable) =>
        variable.ToUpperInvariant() is "PATH" or "SYSTEMROOT" or "COMSPEC";

    private sealed record Outcome(bool HasSucceeded, string Output, string Error);
}
