using System.CommandLine;
using System.Runtime.InteropServices;
using Npgsql;

namespace Unpopular.Host.Commands;

/// <summary>Runs the command that the arguments name, and reports in one line what the operator can mend.</summary>
internal static class CommandLine
{
    public const int Succeeded = 0;
    public const int Failed = 1;

    private static readonly Option<string> Data = new("--data")
    {
        Description = "The folder for the embedded database and all other files. By default ./data.",
        HelpName = "DIR",
        Recursive = true,
    };

    public static async Task<int> RunAsync(string[] args)
    {
        // Every way of being stopped takes the same path, so that the embedded database is stopped too.
        using var stopping = new CancellationTokenSource();
        using var onInterrupt = CancelOn(PosixSignal.SIGINT, stopping);
        using var onTerminate = CancelOn(PosixSignal.SIGTERM, stopping);
        using var onHangUp = CancelOn(PosixSignal.SIGHUP, stopping);

        try
        {
            return await InvokeAsync(args, stopping.Token);
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            return Fail("Stopped before the end.");
        }
        catch (Exception fault) when (Explain(fault) is { } cause)
        {
            return Fail(cause);
        }
    }

    /// <summary>Gives the settings that stand for the options which every command takes.</summary>
    public static Dictionary<string, string?> Settings(this ParseResult parsed) =>
        new() { [SiteSettings.DataKey] = parsed.GetValue(Data) };

    private static RootCommand AllCommands() =>
        new("Unpopular: little-known places in Bulgaria. Without a command it runs: serve --starter")
        {
            Data,
            ServeCommand.Create(),
            ImportCommand.Create(),
            ExportCommand.Create(),
            UserCommand.Create(),
            BackupCommand.Create(),
            RestoreCommand.Create(),
            RebuildCommand.Create(),
            DoctorCommand.Create(),
            CodegenCommand.Create(),
        };

    private static Task<int> InvokeAsync(string[] args, CancellationToken stopping)
    {
        var namesNoCommand = args is [] or ["--data", _];
        if (namesNoCommand)
            args = ["serve", "--starter", .. args];

        // RunAsync deals with faults and signals, so the library must leave both alone.
        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return AllCommands().Parse(args).InvokeAsync(invocation, stopping);
    }

    private static PosixSignalRegistration CancelOn(PosixSignal signal, CancellationTokenSource stopping) =>
        PosixSignalRegistration.Create(signal, received =>
        {
            // This keeps the runtime from ending the process at once.
            received.Cancel = true;
            stopping.Cancel();
        });

    /// <summary>Gives null for a fault in the program itself, whose stack trace should be printed.</summary>
    private static string? Explain(Exception? fault) =>
        fault switch
        {
            null => null,
            OperatorException => fault.Message,
            NpgsqlException => $"The database failed: {fault.Message}",
            _ => Explain(fault.InnerException),
        };

    private static int Fail(string cause)
    {
        Console.Error.WriteLine($"unpopular: {cause.ReplaceLineEndings(" ").Trim()}");
        return Failed;
    }
}
