using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Contribute.ReviewHistory;

[Authorize(OpenTo.Verified)]
internal sealed class HistoryModel(ListRevisionsHandler history, RevertHandler revert, SiteSettings site) : FormPage
{
    public Place Place { get; private set; } = null!;

    public RevisionList Revisions { get; private set; } = null!;

    public static string Label(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Added => T("Добавено", "Added"),
            ChangeKind.Imported => T("Внесено", "Imported"),
            ChangeKind.Suggested => T("Прието предложение", "Accepted suggestion"),
            ChangeKind.Reverted => T("Върната версия", "Version restored"),
            _ => T("Редактирано", "Edited"),
        };

    /// <summary>Says who made a version and when. An import is shown without an author.</summary>
    public string Byline(RevisionJson revision)
    {
        var when = site.DateAndTime(revision.At);
        if (revision.Kind == ChangeKind.Imported)
            return when;

        return $"{revision.Author ?? Contributors.FormerMember} · {when}";
    }

    public string Byline(MergedJson merged)
    {
        var when = site.DateAndTime(merged.At);
        return merged.Author is null ? when : $"{merged.Author} · {when}";
    }

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await history.HandleAsync(id, new QueryReader(Request.Query), cancellation);
        if (found.IsRefused)
            return found.Refusal.ToErrorPage();

        Place = found.Value.Place;
        Revisions = found.Value.Revisions;
        return Page();
    }

    /// <param name="revision">The version to restore.</param>
    /// <param name="version">The version that was the latest when the page was shown.</param>
    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? revision,
        int? version,
        CancellationToken cancellation
    )
    {
        var restored = await revert.HandleAsync(id, revision, new Reversion(version), cancellation);
        if (restored.IsRefused)
            return restored.Refusal.ToErrorPage();

        var isUnchanged = restored.Value.Version == version;
        var message = isUnchanged
            ? T("Нямаше какво да се върне.", "There was nothing to restore.")
            : T("Версията е върната.", "The version is restored.");
        return Finish(restored, message);
    }
}
