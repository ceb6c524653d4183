using System.CommandLine;
using System.Text.Json;
using Unpopular.Accounts.Contracts;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;
using Wolverine;

namespace Unpopular.Host.Commands;

internal static class ImportCommand
{
    private static readonly Argument<string> Source = new("FILE")
    {
        Description =
            "GeoJSON, GPX, KML, KMZ, CSV, TSV, xlsx, Google Takeout's saved places, or the original site's dump.",
    };
    private static readonly Option<string> Owner = new("--owner")
    {
        Description = "The member whose places these become.",
        HelpName = "NAME",
    };
    private static readonly Option<string> Photos = new("--photos")
    {
        Description = "The dump's photos, to take into this site.",
        HelpName = "DIR_OR_ZIP",
    };
    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Report what would change, and change nothing.",
    };
    private static readonly Option<bool> AsJson = new("--json") { Description = "Print the report as JSON." };

    public static Command Create()
    {
        var command = new Command("import", "Import places from a file. A second run changes nothing.")
        {
            Source,
            Owner,
            Photos,
            DryRun,
            AsJson,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var (path, isDryRun) = (parsed.GetRequiredValue(Source), parsed.GetValue(DryRun));
        var builder = OneOffCommand.CreateBuilder(parsed);
        await using var stream = await OpenAsync(path, stopping);
        var options = new ImportOptions
        {
            IsDryRun = isDryRun,
            PhotosPath = parsed.GetValue(Photos),
            Warn = Console.Error.WriteLine,
            Progress = new ProgressLine().Show,
        };
        var result = await builder.RunAsync(
            async services =>
                await services
                    .GetRequiredService<PlaceImporter>()
                    .ImportAsync(
                        stream,
                        options with
                        {
                            Owner = await FindAsync(parsed.GetValue(Owner), services, stopping),
                        },
                        stopping
                    ),
            stopping
        );
        var report = result.Value ?? throw new OperatorException($"{path}: {result.Refusal?.Message}");
        Console.WriteLine(
            parsed.GetValue(AsJson) ? JsonSerializer.Serialize(report, Json.Options) : InWords(report, isDryRun)
        );
    }

    private static async Task<Member?> FindAsync(string? name, IServiceProvider services, CancellationToken stopping) =>
        name is null ? null
        : (
            await services.GetRequiredService<IMessageBus>().InvokeAsync<FoundMembers>(new FindMember(name), stopping)
        ).Members
            is [var member]
            ? member
        : throw new OperatorException($"--owner {name}: {T("Няма такъв член.", "There is no such member.")}");

    private static async Task<Stream> OpenAsync(string path, CancellationToken stopping)
    {
        if (!File.Exists(path))
            throw new OperatorException(
                $"{path}: {(Directory.Exists(path) ? T("Това е папка.", "This is a folder.") : T("Няма такъв файл.", "There is no such file."))}"
            );
        try
        {
            var file = File.OpenRead(path);
            if (file.CanSeek)
                return file;

            // Readers look at a file's start twice, which a pipe does not allow.
            await using var pipe = file;
            var copy = PrivateFiles.Temporary();
            await pipe.CopyToAsync(copy, stopping);
            copy.Position = 0;
            return copy;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException($"{path}: {e.Message}", e);
        }
    }

    private static string InWords(ImportReport report, bool isDryRun) =>
        string.Join(
            Environment.NewLine,
            [
                .. report.Skipped.Select(row =>
                    T($"Ред {row.Row} е пропуснат. {row.Reason}", $"Row {row.Row} was skipped. {row.Reason}")
                ),
                (isDryRun ? T("Проба, нищо не е записано. ", "Dry run, nothing was stored. ") : "")
                    + T(
                        $"Добавени: {report.Added}, обновени: {report.Updated}, без промяна: {report.Unchanged}, пропуснати: {report.Skipped.Count}.",
                        $"Added {report.Added}, updated {report.Updated}, unchanged {report.Unchanged}, skipped {report.Skipped.Count}."
                    ),
            ]
        );
}
