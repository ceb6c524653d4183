using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Moderation.SeeOverview;

[Authorize(OpenTo.Moderators)]
internal sealed class OverviewModel(OverviewHandler handler) : PageModel
{
    /// <summary>These name the columns of <see cref="Figure.Recent"/>, in its order.</summary>
    public static IReadOnlyList<string> RecentPeriods =>
        [
            T("1 ден", "1 day"),
            T("3 дни", "3 days"),
            T("7 дни", "7 days"),
            T("14 дни", "14 days"),
            T("30 дни", "30 days"),
            T("3 месеца", "3 months"),
            T("Година", "A year"),
        ];

    public static Tabs ChartTabs =>
        new(
            "chart",
            T("Период на графиките", "Period of the charts"),
            ("", T("Последните 30 дни", "Last 30 days")),
            ("months", T("Последните 12 месеца", "Last 12 months"))
        );

    public OverviewJson Overview { get; private set; } = null!;

    public BarChart ChartOf(Figure figure)
    {
        var isByMonth = Request.Query["chart"] == "months";
        return new BarChart(figure.Label, isByMonth ? figure.Months : figure.Days);
    }

    public async Task OnGetAsync(CancellationToken cancellation) => Overview = await handler.HandleAsync(cancellation);
}
