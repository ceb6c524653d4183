using System.CommandLine;
using Unpopular.Host.Backups;

namespace Unpopular.Host.Commands;

internal static class RestoreCommand
{
    private static readonly Argument<string> Archive = new("FILE");

    public static Command Create()
    {
        var command = new Command("restore", "Load a backup into an empty database.") { Archive };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed);
        await using var backup = await BackupFile.OpenAsync(parsed.GetRequiredValue(Archive), stopping);

        await builder.RunWithoutStartingAsync(
            services => services.GetRequiredService<Restorer>().RestoreAsync(backup, stopping),
            stopping
        );

        var madeAt = backup.Manifest.MadeAt;
        Console.WriteLine(T($"Сайтът е възстановен към {madeAt:u}.", $"Restored the site as of {madeAt:u}."));
    }
}
