using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.PlanWeekend;

[AllowAnonymous]
internal sealed class WeekendModel(PlanWeekendHandler handler) : FilteredPage
{
    public PlanWeekendHandler Planner => handler;

    /// <summary>Null until a starting point is chosen.</summary>
    public Weekend? Weekend { get; private set; }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var planned = Query["near"] is null ? null : await handler.HandleAsync(Query.ToReader(), cancellation);
        Weekend = planned?.Value;
        Summary = Weekend is null ? null : Labels.PlaceCount(Weekend.Outings.Count);
        return PageOr("_WeekendResults", planned?.Refusal);
    }
}
