using System.CommandLine;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;
using Unpopular.Host.Web;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Commands;

internal static class DoctorCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    public static Command Create()
    {
        var command = new Command(
            "doctor",
            "Try the database, the data folder and each outside service, and say how to mend what fails."
        );
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed).AddWebSite();
        builder.UseNoDatabase();
        builder.Services.AddSingleton<ICheckup, PublicUrlCheckup>();
        if (BackupSettings.Read(builder.Configuration) is { } backups)
            builder.Services.AddSingleton(backups).AddSingleton<ICheckup, BackupCheckup>();
        await using var app = builder.Build();

        var faults = 0;
        ICheckup[] checkups =
        [
            new FolderCheckup(SiteSettings.Read(app.Configuration)),
            new DatabaseCheckup(app.Configuration),
            .. app.Services.GetServices<ICheckup>(),
        ];
        foreach (var checkup in checkups)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            patience.CancelAfter(Patience);
            try
            {
                Console.WriteLine($"ok     {checkup.Name}: {await checkup.RunAsync(patience.Token)}");
            }
            catch (Exception e) when (!stopping.IsCancellationRequested)
            {
                faults++;
                Console.WriteLine(
                    $"FAULT  {checkup.Name}: {(e is OperationCanceledException ? "No answer came in time." : e.Message.ReplaceLineEndings(" "))}"
                );
                Console.WriteLine($"       {checkup.Advice}");
            }
        }

        return faults == 0 ? 0 : 1;
    }
}
