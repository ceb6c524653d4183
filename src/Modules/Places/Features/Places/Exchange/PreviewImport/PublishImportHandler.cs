using Marten;

namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>Publishes the ticked rows of a draft as the caller's places. The draft stays, for its other rows.</summary>
internal sealed class PublishImportHandler(
    IDocumentSession session,
    FindDraftHandler findDraft,
    ImportBatchHandler importBatch,
    Caller caller
)
{
    private const int MostTicks = ImportDraft.PageSize;

    private static Refusal WrongTicks =>
        Refusal.Invalid(
            "rows",
            T(
                $"Отметнете от 1 до {MostTicks} от местата в прегледа.",
                $"Tick from 1 to {MostTicks} of the places in the preview."
            )
        );

    public async Task<Result<ImportReport>> HandleAsync(string? id, Ticks ticks, CancellationToken cancellation)
    {
        var found = await findDraft.HandleAsync(id, cancellation);
        if (found.IsRefused)
            return found.Refusal;

        var draft = found.Value;
        var numbers = ticks.Rows ?? [];
        var areAllInDraft = numbers.All(number => number >= 1 && number <= draft.Total);
        if (numbers.Count is 0 or > MostTicks || !areAllInDraft)
            return WrongTicks;

        var ticked = await LoadRowsAsync(draft, numbers, cancellation);
        var rows = ticked.ConvertAll(row => ImportRow.OfFile(row.Number, row.Details, caller.SignedIn));
        var batch = new ImportBatch(rows, IsDryRun: false) { ChosenBy = caller.SignedIn };
        return await importBatch.HandleAsync(batch, cancellation);
    }

    private async Task<List<DraftRow>> LoadRowsAsync(
        ImportDraft draft,
        IReadOnlyList<int> numbers,
        CancellationToken cancellation
    )
    {
        var pageIds = numbers.Select(ImportDraft.PageOfRow).Distinct().Select(page => DraftPage.IdOf(draft.Id, page));
        var pages = await session.LoadManyAsync<DraftPage>(cancellation, pageIds);
        var rows = pages.SelectMany(page => page.Rows).Where(row => numbers.Contains(row.Number));
        return [.. rows.OrderBy(row => row.Number)];
    }
}
