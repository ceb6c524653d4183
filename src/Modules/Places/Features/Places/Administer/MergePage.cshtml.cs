using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Administer;

/// <summary>Picks the place that a duplicate joins, shows the two side by side, and merges them.</summary>
[Authorize(OpenTo.Moderators)]
internal sealed class MergeModel(PlanMergeHandler plan, MergePlacesHandler merge) : FormPage
{
    public MergeSide Duplicate { get; private set; } = null!;

    /// <summary>It is null until the moderator has picked one of the <see cref="Candidates"/>.</summary>
    public MergeSide? Kept { get; private set; }

    public IReadOnlyList<AdminPlaceJson> Candidates { get; private set; } = [];

    public static string PathOf(long fromId, long intoId) => $"{PagePaths.Merge(fromId)}?intoId={intoId}";

    public async Task<IActionResult> OnGetAsync(long? fromId, long? intoId, CancellationToken cancellation)
    {
        var duplicate = await plan.SideAsync(fromId, cancellation);
        if (duplicate.IsRefused)
            return duplicate.Refusal.ToErrorPage();

        Duplicate = duplicate.Value;
        if (intoId is not null && intoId != fromId)
            return ShowOrError(await plan.SideAsync(intoId, cancellation), kept => Kept = kept);

        var found = await plan.CandidatesAsync(Duplicate.Place, new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, candidates => Candidates = candidates);
    }

    public async Task<IActionResult> OnPostAsync(Merger input, CancellationToken cancellation)
    {
        // A refused merge shows the page again, so its two places are loaded first.
        var shown = await OnGetAsync(input.FromId, input.IntoId, cancellation);
        if (shown is not PageResult)
            return shown;

        var merged = await merge.HandleAsync(input, cancellation);
        return Finish(merged, T("Местата са слети.", "The places are merged."), Kept?.Place.Path);
    }
}
