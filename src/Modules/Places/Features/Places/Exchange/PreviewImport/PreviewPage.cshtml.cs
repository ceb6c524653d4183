using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Exchange.PreviewImport;

[Authorize(OpenTo.Verified)]
internal sealed class PreviewPageModel(PreviewImportHandler handler) : FormPage
{
    public PreviewJson Preview { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation) =>
        ShowOrError(
            await handler.DescribeAsync(await handler.LoadAsync(id, cancellation), new(Request.Query), cancellation),
            preview => Preview = preview
        );

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, int[] rows, CancellationToken cancellation)
    {
        var report = await handler.PublishAsync(id, new(rows), cancellation);
        if (report.IsRefused && await OnGetAsync(id, cancellation) is not PageResult and var missing)
            return missing;
        var (added, updated, kept) = (
            report.Value?.Added,
            report.Value?.Updated,
            report.Value?.Unchanged + report.Value?.Skipped.Count
        );
        return Finish(
            report,
            T(
                $"Добавени: {added}, обновени: {updated}, без промяна: {kept}.",
                $"Added {added}, updated {updated}, unchanged {kept}."
            ),
            Request.Path + Request.QueryString
        );
    }

    public async Task<IActionResult> OnPostDiscardAsync([FromRoute] string id, CancellationToken cancellation)
    {
        await handler.DiscardAsync(id, cancellation);
        return Finish<Done>(
            Done.Value,
            T("Останалото от файла е изтрито.", "The rest of the file is deleted."),
            PagePaths.OwnPlaces
        );
    }
}
