using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.PlanWeekend;

[AllowAnonymous]
internal sealed class WeekendModel(PlanWeekendHandler handler) : FilteredPage
{
    /// <summary>It is null until a starting point is chosen.</summary>
    public Weekend? Weekend { get; private set; }

    public OriginFields Origin => new(Query, PlanWeekendHandler.DefaultRadiusKm);

    public IEnumerable<DateOnly> Days => handler.Week.Days;

    public DateOnly ChosenDay => Weekend?.Day ?? handler.Week.NextWeekendDay;

    public static string Verdict(Weekend weekend)
    {
        var day = $"{weekend.Day:dddd}, {weekend.Day:d MMMM}";
        return weekend.Outlook switch
        {
            Outlook.Good => T($"Тук се очаква хубаво време: {day}.", $"Good weather is expected here on {day}."),
            Outlook.Poor => T(
                $"Никъде наоколо не се очаква хубаво време: {day}. Опитайте друг ден.",
                $"No good weather is expected anywhere around on {day}. Try another day."
            ),
            _ => T(
                "Нямаме прогноза за този ден, затова показваме местата наоколо без нея.",
                "We have no forecast for that day, so these are the places around without one."
            ),
        };
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        if (Query["near"] is null)
            return PageOr("_WeekendResults", refusal: null);

        var planned = await handler.HandleAsync(Query.ToReader(), cancellation);
        if (planned.IsRefused)
            return PageOr("_WeekendResults", planned.Refusal);

        Weekend = planned.Value;
        Summary = Labels.PlaceCount(Weekend.Outings.Count);
        return PageOr("_WeekendResults", refusal: null);
    }
}
