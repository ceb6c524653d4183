using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Unpopular.Tests.Support;

/// <summary>The real program in a process of its own.</summary>
internal sealed partial class RunningProgram : IAsyncDisposable
{
    private static readonly string Assembly = Path.Combine(AppContext.BaseDirectory, "unpopular.dll");

    private readonly ConcurrentQueue<string?> _outputLines = new();
    private readonly ConcurrentQueue<string?> _errorLines = new();

    /// <param name="launcher">A command that runs the rest of its arguments, such as <c>unshare</c>.</param>
    public RunningProgram(
        string[] arguments,
        Dictionary<string, string>? environment = null,
        string input = "",
        string[]? launcher = null
    )
    {
        string[] command = [.. launcher ?? [], "dotnet", Assembly, .. arguments];
        Process = Process.Start(StartInfo(command, environment ?? []))!;

        Process.OutputDataReceived += (_, line) => _outputLines.Enqueue(line.Data);
        Process.ErrorDataReceived += (_, line) => _errorLines.Enqueue(line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();

        Process.StandardInput.Write(input);
        Process.StandardInput.Close();
    }

    public Process Process { get; }

    /// <summary>This is known once the server listens.</summary>
    public Uri Address => new(Listening().Match(Output).Groups["url"].Value);

    public string Output => string.Join('\n', _outputLines).Trim();

    public string Error => string.Join('\n', _errorLines).Trim();

    /// <summary>The command line that serves a data folder on any free port.</summary>
    public static string[] ServeArguments(string data) => ["serve", "--urls", "http://127.0.0.1:0", "--data", data];

    public static RunningProgram Serve(string data, params string[] more) => new([.. ServeArguments(data), .. more]);

    /// <summary>Gives the output of a run that must succeed without a complaint.</summary>
    public static async Task<string> SucceedsAsync(
        string[] arguments,
        Dictionary<string, string>? environment = null,
        string input = ""
    )
    {
        await using var program = new RunningProgram(arguments, environment, input);
        var exitCode = await program.ExitAsync();

        Assert.Equal((0, ""), (exitCode, program.Error));
        return program.Output;
    }

    /// <summary>Gives the one line with which a run must fail.</summary>
    public static async Task<string> FailsAsync(
        string[] arguments,
        Dictionary<string, string>? environment = null,
        string input = ""
    )
    {
        await using var program = new RunningProgram(arguments, environment, input);
        var exitCode = await program.ExitAsync();

        Assert.Equal((1, ""), (exitCode, program.Output));
        return Assert.Single(program.Error.Split('\n'));
    }

    public static async Task SignalAsync(string signal, int processId)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {processId}"]);
        await kill.WaitForExitAsync();
    }

    /// <summary>Waits until the server listens, and gives a new visitor, who keeps cookies.</summary>
    public async Task<Visitor> VisitAsync()
    {
        await TestRun.Eventually(() => Process.HasExited || Listening().IsMatch(Output), "the server to listen");
        Assert.False(Process.HasExited, Output + Error);

        return Visitor.OverNetwork(Address, keepsCookies: true);
    }

    /// <summary>Gives a new visitor who sends a member's token.</summary>
    public async Task<Visitor> VisitWithAsync(string token)
    {
        var visitor = await VisitAsync();
        visitor.UseToken(token);
        return visitor;
    }

    /// <summary>Waits for the end, and gives the exit code.</summary>
    public async Task<int> ExitAsync()
    {
        await Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return Process.ExitCode;
    }

    /// <summary>Sends a signal that ends the process, and gives the exit code.</summary>
    public async Task<int> SignalAsync(string signal)
    {
        await SignalAsync(signal, Process.Id);
        return await ExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (!Process.HasExited)
            await StopAsync();

        Process.Dispose();
    }

    private async Task StopAsync()
    {
        if (OperatingSystem.IsWindows())
            Process.Kill(entireProcessTree: true);
        else
            await SignalAsync("TERM");
    }

    private static ProcessStartInfo StartInfo(string[] command, Dictionary<string, string> environment)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["DATABASE_URL"] = "",
                ["LC_ALL"] = "en_GB.UTF-8",
                ["Unpopular__Weather__Provider"] = "none",
                // The process lives for seconds, in which optimising its code would be most of its work.
                ["DOTNET_TC_CallCounting"] = "0",
            },
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;

        return start;
    }

    [GeneratedRegex(@"Now listening on: (?<url>http://[0-9.:]+)")]
    private static partial Regex Listening();
}
