using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Contribute.ReviewHistory;

[Authorize(OpenTo.Verified)]
internal sealed class HistoryModel(HistoryHandler handler) : FormPage
{
    public Place Place { get; private set; } = null!;

    public RevisionList History { get; private set; } = null!;

    public static string Label(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Added => T("Добавено", "Added"),
            ChangeKind.Imported => T("Внесено", "Imported"),
            ChangeKind.Suggested => T("Прието предложение", "Accepted suggestion"),
            ChangeKind.Reverted => T("Върната версия", "Version restored"),
            _ => T("Редактирано", "Edited"),
        };

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation) =>
        ShowOrError(await handler.ListAsync(id, new(Request.Query), cancellation), found => (Place, History) = found);

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? revision,
        int? version,
        CancellationToken cancellation
    )
    {
        var restored = await handler.RevertAsync(id, revision, new(version), cancellation);
        return restored.Refusal?.ToErrorPage()
            ?? Finish(
                restored,
                restored.Value!.Version == version
                    ? T("Нямаше какво да се върне.", "There was nothing to restore.")
                    : T("Версията е върната.", "The version is restored.")
            );
    }
}
