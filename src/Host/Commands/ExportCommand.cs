using System.CommandLine;
using Unpopular.Places.Exchange.ExportPlaces;
using Unpopular.Places.Formats;

namespace Unpopular.Host.Commands;

internal static class ExportCommand
{
    private static readonly Option<ExportFormat> Format = new("--format")
    {
        Description = "The kind of file.",
        Required = true,
        HelpName = "geojson|gpx|kml|csv",
    };

    private static readonly Option<string> Output = new("--output")
    {
        Description = "By default standard output.",
        HelpName = "FILE",
    };

    public static Command Create()
    {
        var command = new Command("export", "Write all public places.") { Format, Output };
        command.SetAction(RunAsync);
        return command;
    }

    private static Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed);
        return builder.RunAsync(services => ExportAsync(parsed, services, stopping), stopping);
    }

    private static async Task<int> ExportAsync(
        ParseResult parsed,
        IServiceProvider services,
        CancellationToken stopping
    )
    {
        var exporter = services.GetRequiredService<PlaceExporter>();
        var format = parsed.GetValue(Format);

        if (parsed.GetValue(Output) is { } path)
            await OutputFile.WriteAsync(path, file => exporter.WriteAllAsync(format, file, stopping));
        else
            await exporter.WriteAllAsync(format, Console.OpenStandardOutput(), stopping);

        return CommandLine.Succeeded;
    }
}
