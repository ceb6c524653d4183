using System.CommandLine;
using Unpopular.Places.Listing;

namespace Unpopular.Host.Commands;

internal static class RebuildCommand
{
    public static Command Create()
    {
        var command = new Command("rebuild", "Make lists, search and the map's counts again from the stored places.");
        command.SetAction(RunAsync);
        return command;
    }

    private static Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed);
        return builder.RunAsync(services => RebuildAsync(services, stopping), stopping);
    }

    private static async Task<int> RebuildAsync(IServiceProvider services, CancellationToken stopping)
    {
        var rebuild = services.GetRequiredService<ListingRebuild>();
        var rewritten = await rebuild.RunAsync(new ProgressLine().Show, stopping);

        Console.WriteLine($"The rebuild is finished. Places that were listed anew: {rewritten}.");
        return CommandLine.Succeeded;
    }
}
