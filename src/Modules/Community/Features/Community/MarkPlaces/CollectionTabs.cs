using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Integration;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.MarkPlaces;

/// <summary>
/// Switches between the liked, saved and visited places, and names those that were deleted lately. Above a named list
/// it shows nothing.
/// </summary>
public sealed class CollectionTabs : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(string model)
    {
        if (WireName.Parse<MarkKind>(model) is not { } kind)
            return Content("");

        var shown = new ShownCollection(kind, await DeletedTitlesAsync(kind, HttpContext.RequestAborted));
        return View("/Features/Community/MarkPlaces/_CollectionTabs.cshtml", shown);
    }

    private async Task<List<string>> DeletedTitlesAsync(MarkKind kind, CancellationToken cancellation)
    {
        if (Member.Of(UserClaimsPrincipal) is not { } member)
            return [];

        var services = HttpContext.RequestServices;
        var placeIds = await services
            .GetRequiredService<IQuerySession>()
            .ColumnAsync<long>(
                $"select place_id from community.mt_doc_mark where member_id = {member.Id} and {Mark.IsOf(kind)}",
                cancellation
            );
        var titles = await services.GetRequiredService<DeletedPlaces>().TitlesAsync(placeIds, cancellation);
        return [.. titles.Values];
    }
}
