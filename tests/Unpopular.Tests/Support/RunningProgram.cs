using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Tests.Support;

/// <summary>The real program in a process of its own.</summary>
internal sealed partial class RunningProgram : IAsyncDisposable
{
    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _error = new();

    public RunningProgram(
        string[] arguments,
        Dictionary<string, string>? environment = null,
        string input = "",
        string[]? launcher = null
    )
    {
        string[] command =
        [
            .. launcher ?? [],
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "unpopular.dll"),
            .. arguments,
        ];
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
            },
        };
        // It lives for seconds, in which optimising its code would be most of its work.
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        foreach (var (name, value) in environment ?? [])
            start.Environment[name] = value;
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => Append(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Append(_error, line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        _process.StandardInput.Write(input);
        _process.StandardInput.Close();
    }

    public Process Process => _process;

    /// <summary>Once it listens.</summary>
    public Uri Address => new(Listening().Match(Output).Groups[1].Value);

    public string Output => Read(_output);

    public string Error => Read(_error);

    public static RunningProgram Serve(string data, params string[] more) =>
        new(["serve", "--urls", "http://127.0.0.1:0", "--data", data, .. more]);

    /// <summary>Gives the output of a run that must succeed without a complaint.</summary>
    public static async Task<string> SucceedsAsync(
        string[] arguments,
        Dictionary<string, string>? environment = null,
        string input = ""
    )
    {
        await using var program = new RunningProgram(arguments, environment, input);
        Assert.Equal((0, ""), (await program.ExitAsync(), program.Error));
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
        Assert.Equal((1, ""), (await program.ExitAsync(), program.Output));
        return Assert.Single(program.Error.Split('\n'));
    }

    public async Task<Visitor> VisitAsync()
    {
        await TestRun.Eventually(
            () => Task.FromResult(_process.HasExited || Listening().IsMatch(Output)),
            "the server to listen"
        );
        Assert.False(_process.HasExited, Output + Error);
        return new(
            new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false },
            Address,
            keepsCookies: true
        );
    }

    public async Task<int> ExitAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
        return _process.ExitCode;
    }

    public async Task<int> SignalAsync(string signal)
    {
        await SignalAsync(signal, _process.Id);
        return await ExitAsync();
    }

    public static async Task SignalAsync(string signal, int processId)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {processId}"]);
        await kill.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (!_process.HasExited && OperatingSystem.IsWindows())
            _process.Kill(entireProcessTree: true);
        else if (!_process.HasExited)
            await SignalAsync("TERM");
        _process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
            text.Append(line).Append('\n');
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
            return text.ToString().Trim();
    }

    [GeneratedRegex(@"Now listening on: (http://[0-9.:]+)")]
    private static partial Regex Listening();
}
