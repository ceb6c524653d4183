using System.CommandLine;
using Unpopular.Host.Backups;

namespace Unpopular.Host.Commands;

internal static class BackupCommand
{
    private static readonly Argument<string> Archive = new("FILE");

    public static Command Create()
    {
        var command = new Command("backup", "Write the whole site to one archive, also while it runs.") { Archive };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var path = parsed.GetRequiredValue(Archive);
        var builder = OneOffCommand.CreateBuilder(parsed);

        await builder.RunWithoutStartingAsync(
            services => services.GetRequiredService<BackupWriter>().WriteAsync(path, stopping),
            stopping
        );

        Console.WriteLine(T($"Архивът е в {path}.", $"Wrote {path}."));
    }
}
