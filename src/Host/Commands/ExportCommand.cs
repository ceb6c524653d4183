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
        command.SetAction(
            (parsed, stopping) =>
                OneOffCommand
                    .CreateBuilder(parsed)
                    .RunAsync(
                        async services =>
                        {
                            Task WriteAsync(Stream output) =>
                                services
                                    .GetRequiredService<PlaceExporter>()
                                    .WriteAllAsync(parsed.GetValue(Format), output, stopping);
                            await (
                                parsed.GetValue(Output) is { } path
                                    ? OutputFile.WriteAsync(path, WriteAsync)
                                    : WriteAsync(Console.OpenStandardOutput())
                            );
                            return 0;
                        },
                        stopping
                    )
        );
        return command;
    }
}
