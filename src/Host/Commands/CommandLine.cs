using System.CommandLine;
using System.Runtime.InteropServices;
using Npgsql;

namespace Unpopular.Host.Commands;

internal static class CommandLine
{
    private static readonly Option<string> Data = new("--data")
    {
        Description = "The folder for the embedded database and all other files. By default ./data.",
        HelpName = "DIR",
        Recursive = true,
    };

    public static async Task<int> RunAsync(string[] args)
    {
        var root = new RootCommand(
            "Unpopular: little-known places in Bulgaria. Without a command it runs: serve --starter"
        )
        {
            Data,
            ServeCommand.Create(),
            ImportCommand.Create(),
            ExportCommand.Create(),
            UserCommand.Create(),
            BackupCommands.Backup(),
            BackupCommands.Restore(),
            DoctorCommand.Create(),
            CodegenCommand.Create(),
        };

        // Every way of being stopped takes the same path, so that the embedded database is stopped too.
        using var stopping = new CancellationTokenSource();
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        try
        {
            var parsed = root.Parse(args is [] or ["--data", _] ? ["serve", "--starter", .. args] : args);
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null },
                stopping.Token
            );
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            return Fail("Stopped before the end.");
        }
        catch (Exception e) when (Explain(e) is { } cause)
        {
            return Fail(cause);
        }

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stopping.Cancel();
        }
    }

    /// <summary>The settings that the options of every command stand for.</summary>
    public static Dictionary<string, string?> Settings(this ParseResult parsed) =>
        new() { [SiteSettings.DataKey] = parsed.GetValue(Data) };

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
        return 1;
    }
}
