using System.CommandLine;
using System.Text.Json;
using Unpopular.Accounts.Contracts;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.SharedKernel.Results;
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
        var path = parsed.GetRequiredValue(Source);
        var builder = OneOffCommand.CreateBuilder(parsed);
        await using var file = await InputFile.OpenAsync(path, stopping);

        var report = await builder.RunAsync(services => ImportAsync(file, parsed, services, stopping), stopping);
        if (report.IsRefused)
            throw new OperatorException($"{path}: {report.Refusal.Message}");

        if (parsed.GetValue(AsJson))
            Console.WriteLine(JsonSerializer.Serialize(report.Value, Json.Options));
        else
            PrintInWords(report.Value, parsed.GetValue(DryRun));
    }

    private static async Task<Result<ImportReport>> ImportAsync(
        Stream file,
        ParseResult parsed,
        IServiceProvider services,
        CancellationToken stopping
    )
    {
        var owner = await FindOwnerAsync(parsed.GetValue(Owner), services, stopping);
        var options = new ImportOptions
        {
            Owner = owner,
            IsDryRun = parsed.GetValue(DryRun),
            PhotosPath = parsed.GetValue(Photos),
            Warn = Console.Error.WriteLine,
            Progress = new ProgressLine().Show,
        };

        var importer = services.GetRequiredService<PlaceImporter>();
        return await importer.ImportAsync(file, options, stopping);
    }

    private static async Task<Member?> FindOwnerAsync(
        string? name,
        IServiceProvider services,
        CancellationToken stopping
    )
    {
        if (name is null)
            return null;

        var bus = services.GetRequiredService<IMessageBus>();
        var found = await bus.InvokeAsync<FoundMembers>(new FindMember(name), stopping);
        if (found.Members is not [var member])
            throw new OperatorException($"--owner {name}: {T("Няма такъв член.", "There is no such member.")}");

        return member;
    }

    private static void PrintInWords(ImportReport report, bool isDryRun)
    {
        foreach (var row in report.Skipped)
        {
            var skipped = T($"Ред {row.Row} е пропуснат.", $"Row {row.Row} was skipped.");
            Console.WriteLine($"{skipped} {row.Reason}");
        }

        if (isDryRun)
            Console.Write(T("Проба, нищо не е записано. ", "Dry run, nothing was stored. "));

        var totals = T(
            $"Добавени: {report.Added}, обновени: {report.Updated}, "
                + $"без промяна: {report.Unchanged}, пропуснати: {report.Skipped.Count}.",
            $"Added {report.Added}, updated {report.Updated}, "
                + $"unchanged {report.Unchanged}, skipped {report.Skipped.Count}."
        );
        Console.WriteLine(totals);
    }
}
