using FastEndpoints;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Moderation.ReviewQueue;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.SeeOverview;

internal sealed record OverviewJson(IReadOnlyList<Gauge> Gauges, IReadOnlyList<Figure> Figures);

internal sealed class OverviewHandler(IEnumerable<IFigures> modules, Caller caller, TimeProvider clock)
{
    public async Task<List<Figure>> CountAsync(CancellationToken cancellation)
    {
        var (periods, figures) = (new Periods(clock.GetUtcNow()), new List<Figure>());
        foreach (var module in modules)
            figures.AddRange(await module.CountAsync(periods, cancellation));
        return figures;
    }

    public async Task<OverviewJson> HandleAsync(CancellationToken cancellation)
    {
        var gauges = new List<Gauge>();
        foreach (var module in modules.Reverse())
            gauges.AddRange(await module.MeasureAsync(cancellation));
        return new(
            [.. gauges.Where(gauge => gauge.Role <= caller.SignedIn.Role).OrderBy(gauge => gauge.Role)],
            await CountAsync(cancellation)
        );
    }
}

internal sealed class ModerationFigures(IQuerySession session, IMessageStore messages) : IFigures
{
    public Task<IReadOnlyList<Figure>> CountAsync(Periods periods, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Figure>>([]);

    public async Task<IReadOnlyList<Gauge>> MeasureAsync(CancellationToken cancellation)
    {
        var reports = await session.ValueAsync<int>(
            $"select coalesce(sum(jsonb_array_length(data -> 'reports')), 0)::int from moderation.mt_doc_case",
            cancellation
        );
        var counts = await messages.Admin.FetchCountsAsync();
        return
        [
            new("openReports", T("отворени сигнали", "open reports"), reports, $"{QueueModel.Path}?view=all"),
            new(
                "failedMessages",
                T("неуспешни съобщения и писма", "failed messages and mail"),
                counts.DeadLetter,
                FailuresModel.Path,
                Role.Admin
            ),
            new(
                "waitingMessages",
                T("чакат нов опит", "waiting for another try"),
                counts.Scheduled,
                FailuresModel.Path,
                Role.Admin
            ),
        ];
    }
}

internal sealed class OverviewEndpoint(OverviewHandler handler)
    : ApiEndpoint<OverviewJson>(
        new(
            Http.GET,
            "/admin/overview",
            OpenTo.Moderators,
            new(new("Дава числата на сайта по периоди.", "Gives the site's figures by period."))
        )
    )
{
    protected override async Task<Result<OverviewJson>> RunAsync(CancellationToken cancellation) =>
        await handler.HandleAsync(cancellation);
}

internal sealed class TotalsEndpoint(OverviewHandler handler)
    : ApiEndpoint<Dictionary<string, int>>(
        new(
            Http.GET,
            "/totals",
            OpenTo.Anyone,
            new(
                new(
                    "Брои членовете, местата, снимките и другото публично.",
                    "Counts the members, places, photos and all else that is public."
                )
            )
            {
                Example = "/totals",
            }
        )
    )
{
    protected override async Task<Result<Dictionary<string, int>>> RunAsync(CancellationToken cancellation) =>
        (await handler.CountAsync(cancellation)).ToDictionary(figure => figure.Name, figure => figure.Total);
}

public sealed class PublicTotals : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Features/Moderation/SeeOverview/_Totals.cshtml");
}
