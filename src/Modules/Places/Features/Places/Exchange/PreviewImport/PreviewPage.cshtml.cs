using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Exchange.PreviewImport;

[Authorize(OpenTo.Verified)]
internal sealed class PreviewPageModel(
    DescribeImportHandler describe,
    PublishImportHandler publish,
    DiscardImportHandler discard
) : FormPage
{
    private const int MostUnfoldedSkipped = 3;

    public PreviewJson Preview { get; private set; } = null!;

    public IEnumerable<PreviewRowView> Rows => Preview.Items.Select(row => new PreviewRowView(row));

    public MapView Map => MapView.Showing(Rows.Select(MarkerOf));

    public string SkippedHeading =>
        Counted(Preview.SkippedTotal, T("пропуснат ред", "row was skipped"), T("пропуснати реда", "rows were skipped"));

    /// <summary>A long list of skipped rows is folded, unless there is nothing else to show.</summary>
    public bool AreSkippedUnfolded => Preview.SkippedTotal <= MostUnfoldedSkipped || Preview.Total == 0;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var preview = await describe.HandleAsync(id, new QueryReader(Request.Query), cancellation);
        return ShowOrError(preview, shown => Preview = shown);
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, int[] rows, CancellationToken cancellation)
    {
        var report = await publish.HandleAsync(id, new Ticks(rows), cancellation);
        if (!report.IsRefused)
            return Finish(report, InWords(report.Value), Request.Path + Request.QueryString);

        // The refusal is shown within the preview. If the draft is gone, the error page is shown instead.
        var preview = await OnGetAsync(id, cancellation);
        return preview is PageResult ? Refused(report.Refusal) : preview;
    }

    public async Task<IActionResult> OnPostDiscardAsync([FromRoute] string id, CancellationToken cancellation)
    {
        // A draft that is gone already is as good as deleted, so a refusal is not shown.
        await discard.HandleAsync(id, cancellation);

        var message = T("Останалото от файла е изтрито.", "The rest of the file is deleted.");
        return Finish<Done>(Done.Value, message, PagePaths.OwnPlaces);
    }

    private static StillMarker MarkerOf(PreviewRowView view)
    {
        var place = new MarkedPlace(view.Row.Number, view.Row.Title, view.Row.Category, Kind: null);
        return StillMarker.Of(view.Position, place, $"#{view.Anchor}");
    }

    private static string InWords(ImportReport report)
    {
        var unchanged = report.Unchanged + report.Skipped.Count;
        return T(
            $"Добавени: {report.Added}, обновени: {report.Updated}, без промяна: {unchanged}.",
            $"Added {report.Added}, updated {report.Updated}, unchanged {unchanged}."
        );
    }
}
