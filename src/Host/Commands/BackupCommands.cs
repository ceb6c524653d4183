using System.CommandLine;
using Unpopular.Host.Backups;

namespace Unpopular.Host.Commands;

internal static class BackupCommands
{
    private static readonly Argument<string> Archive = new("FILE");

    public static Command Backup()
    {
        var command = new Command("backup", "Write the whole site to one archive, also while it runs.") { Archive };
        command.SetAction(
            async (parsed, stopping) =>
            {
                var path = parsed.GetRequiredValue(Archive);
                await OneOffCommand
                    .CreateBuilder(parsed)
                    .UseUnstartedAsync(
                        services => services.GetRequiredService<BackupWriter>().WriteAsync(path, stopping),
                        stopping
                    );
                Console.WriteLine(T($"Архивът е в {path}.", $"Wrote {path}."));
            }
        );
        return command;
    }

    public static Command Restore()
    {
        var command = new Command("restore", "Load a backup into an empty database.") { Archive };
        command.SetAction(
            async (parsed, stopping) =>
            {
                var builder = OneOffCommand.CreateBuilder(parsed);
                await using var backup = await BackupFile.OpenAsync(parsed.GetRequiredValue(Archive), stopping);
                await builder.UseUnstartedAsync(
                    services => services.GetRequiredService<Restorer>().RestoreAsync(backup, stopping),
                    stopping
                );
                Console.WriteLine(
                    T(
                        $"Сайтът е възстановен към {backup.Manifest.MadeAt:u}.",
                        $"Restored the site as of {backup.Manifest.MadeAt:u}."
                    )
                );
            }
        );
        return command;
    }
}
