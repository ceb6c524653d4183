using Marten;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed record LinkedPlaceJson(long Id, string Title, string Url);

/// <param name="Shape">Its trail or area in words.</param>
/// <param name="Properties">A Feature's own, which would be published with it.</param>
/// <param name="Published">The place that has this very title and position.</param>
/// <param name="Duplicates">Other near places with a similar name.</param>
internal sealed record PreviewRowJson(
    int Number,
    string Title,
    string Description,
    string? City,
    double Latitude,
    double Longitude,
    Category Category,
    string? Shape,
    string? Properties,
    LinkedPlaceJson? Published,
    IReadOnlyList<LinkedPlaceJson> Duplicates
);

/// <param name="Total">Of the rows that can be published.</param>
/// <param name="Next">The number of the next page, or null on the last.</param>
/// <param name="Skipped">The first 1,000.</param>
internal sealed record PreviewJson(
    Guid Id,
    int Total,
    IReadOnlyList<PreviewRowJson> Items,
    int? Next,
    IReadOnlyList<SkippedRow> Skipped,
    int SkippedTotal,
    IReadOnlyList<string> Warnings
);

/// <param name="Rows">The numbers of up to 100 rows of the preview.</param>
internal sealed record Ticks(IReadOnlyList<int>? Rows);

internal sealed class PreviewImportHandler(
    IDocumentSession session,
    ImportPlacesHandler importer,
    ImportLimit limit,
    Region region,
    PublicAddress address,
    Caller caller,
    TimeProvider clock
)
{
    public const int MostMegabytes = 50;

    private const int MostRows = 10_000;
    private const int MostSkipped = 1_000;

    private static Refusal Missing =>
        Refusal.NotFound(
            T(
                "Прегледът е изтекъл или е заменен. Качете файла пак.",
                "The preview has expired or been replaced. Upload the file again."
            )
        );

    /// <summary>It replaces the member's earlier one.</summary>
    public async Task<Result<ImportDraft>> UploadAsync(IFormFile? file, CancellationToken cancellation)
    {
        if (file is null)
            return Refusal.Invalid("file", T("Изберете файл.", "Choose a file."));
        var (owner, warnings) = (caller.SignedIn, new List<string>());
        var read = await limit.RunAsync(() => Read(file, owner, warnings, cancellation), cancellation);
        if (read.IsRefused)
            return read.Refusal;
        if (await session.BeginWriteAsync(owner, cancellation) is { } gone)
            return gone;

        var (places, skipped, skippedTotal) = read.Value;
        var draft = new ImportDraft(
            Guid.NewGuid(),
            owner.Id,
            places.Count,
            skipped,
            skippedTotal,
            [.. warnings.Take(30)],
            clock.GetUtcNow().AddDays(1)
        );
        ImportDraft.DeleteAllOf(owner.Id, session);
        session.Store(draft);
        session.Store(
            places
                .Select((details, index) => new DraftRow(index + 1, details))
                .Chunk(ImportDraft.PageSize)
                .Select(
                    (rows, index) => new DraftPage(DraftPage.IdOf(draft.Id, index + 1), owner.Id, rows, draft.ExpiresAt)
                )
        );
        return await session.CommitAsync<ImportDraft>(draft, cancellation);
    }

    public async Task<Result<ImportDraft>> LoadAsync(string? id, CancellationToken cancellation) =>
        Guid.TryParse(id, out var key)
        && await session.LoadAsync<ImportDraft>(key, cancellation) is { } draft
        && draft.OwnerId == caller.SignedIn.Id
        && draft.ExpiresAt > clock.GetUtcNow()
            ? draft
            : Missing;

    public async Task<Result<PreviewJson>> DescribeAsync(
        Result<ImportDraft> found,
        QueryReader query,
        CancellationToken cancellation
    ) =>
        await found.ThenAsync(draft =>
            query
                .Finish(query.WholeNumber("page", 1, draft.Pages) ?? 1)
                .MapAsync(async number =>
                {
                    var items = new List<PreviewRowJson>();
                    foreach (
                        var (rowNumber, details) in (
                            await session.LoadAsync<DraftPage>(DraftPage.IdOf(draft.Id, number), cancellation)
                        )?.Rows
                            ?? []
                    )
                    {
                        var near = await session.FindDuplicatesAsync(details.Title, details.Position, cancellation);
                        var alike = near.Where(card =>
                            card.Title == details.Title && card.Position == details.Position
                        );
                        // Only a place with this very title and position is loaded whole, to compare its shape.
                        var twins = await session.LoadPublicPlacesAsync(
                            [.. alike.Select(card => card.Id)],
                            cancellation
                        );
                        var similar = near.ToLookup(
                            card => twins.Exists(twin => twin.Id == card.Id && twin.Details.Shape == details.Shape),
                            card => new LinkedPlaceJson(card.Id, card.Title, address.Of(card.Path))
                        );
                        items.Add(
                            new(
                                rowNumber,
                                details.Title,
                                details.Description,
                                details.City,
                                details.Position.Latitude,
                                details.Position.Longitude,
                                details.Category,
                                Outline.Describe(details.Shape),
                                details.Properties,
                                similar[true].FirstOrDefault(),
                                [.. similar[false]]
                            )
                        );
                    }

                    return new PreviewJson(
                        draft.Id,
                        draft.Total,
                        items,
                        number < draft.Pages ? number + 1 : null,
                        draft.Skipped,
                        draft.SkippedTotal,
                        draft.Warnings
                    );
                })
        );

    public async Task<Result<ImportReport>> PublishAsync(string? id, Ticks ticks, CancellationToken cancellation) =>
        await (await LoadAsync(id, cancellation)).ThenAsync(async draft =>
        {
            if (
                ticks.Rows is not { Count: > 0 and <= ImportDraft.PageSize } numbers
                || numbers.Any(number => number < 1 || number > draft.Total)
            )
                return Refusal.Invalid(
                    "rows",
                    T(
                        $"Отметнете от 1 до {ImportDraft.PageSize} от местата в прегледа.",
                        $"Tick from 1 to {ImportDraft.PageSize} of the places in the preview."
                    )
                );

            var pages = await session.LoadManyAsync<DraftPage>(
                cancellation,
                numbers.Select(number => DraftPage.IdOf(draft.Id, ((number - 1) / ImportDraft.PageSize) + 1)).Distinct()
            );
            var rows = pages
                .SelectMany(page => page.Rows)
                .IntersectBy(numbers, row => row.Number)
                .OrderBy(row => row.Number)
                .Select(row => ImportRow.OfFile(row.Number, row.Details, caller.SignedIn));
            return await importer.HandleAsync(
                new([.. rows], IsDryRun: false) { ChosenBy = caller.SignedIn },
                cancellation
            );
        });

    public async Task<Result<Done>> DiscardAsync(string? id, CancellationToken cancellation) =>
        await (await LoadAsync(id, cancellation)).MapAsync(draft =>
        {
            ImportDraft.DeleteAllOf(draft.OwnerId, session);
            return session.CommitAsync(cancellation);
        });

    private Result<(List<PlaceDetails> Places, List<SkippedRow> Skipped, int SkippedTotal)> Read(
        IFormFile file,
        Member owner,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        try
        {
            using var content = file.OpenReadStream();
            var source = PlaceSourceFile.Open(content, mostUnpacked: (long)MostMegabytes << 20);
            if (source.IsDump)
                return Refusal.Invalid(
                    "file",
                    T(
                        "Архив на база се внася само от командния ред.",
                        "A database dump is imported only on the command line."
                    )
                );

            var (keys, places, skipped, skippedTotal) = (
                new HashSet<string>(),
                new List<PlaceDetails>(),
                new List<SkippedRow>(),
                0
            );
            foreach (var row in source.Read(warnings.Add).Select(new RowRules(region, owner, warnings.Add).Apply))
            {
                cancellation.ThrowIfCancellationRequested();
                if (places.Count + skippedTotal == MostRows)
                    return Refusal.Invalid(
                        "file",
                        T(
                            $"Наведнъж може до {Number(MostRows)} реда. Разделете файла.",
                            $"At most {Number(MostRows)} rows can be previewed. Split the file."
                        )
                    );
                if (!row.Row.IsRefused && keys.Add(row.Row.Value.Key))
                    places.Add(row.Row.Value.Details);
                else if (skippedTotal++ < MostSkipped)
                    skipped.Add(
                        new(row.Number, (row.Skipped ?? FileRow.Repeated(row.Number)).Reason.Replace('\0', ' '))
                    );
            }

            for (var index = 0; index < warnings.Count; index++)
                warnings[index] = warnings[index].Replace('\0', ' ');
            return (places, skipped, skippedTotal);
        }
        catch (InvalidDataException e)
        {
            return Refusal.Invalid("file", e.Message);
        }
    }
}
