using FastEndpoints;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Contracts;
using Unpopular.Moderation.Shared;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine;
using Wolverine.Persistence.Durability;

namespace Unpopular.Moderation.SeeOverview;

internal sealed record OverviewJson(IReadOnlyList<Gauge> Gauges, IReadOnlyList<Figure> Figures);

internal sealed class OverviewHandler(IMessageBus bus, ModerationGauges ownGauges, Caller caller, TimeProvider clock)
{
    public async Task<List<Figure>> CountAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var places = await bus.InvokeAsync<FoundFigures>(new GetPlaceFigures(now), cancellation);
        var activity = await bus.InvokeAsync<FoundFigures>(new GetActivityFigures(now), cancellation);
        var members = await bus.InvokeAsync<FoundFigures>(new GetMemberFigures(now), cancellation);
        return [.. places.Figures, .. activity.Figures, .. members.Figures];
    }

    public async Task<OverviewJson> HandleAsync(CancellationToken cancellation)
    {
        var own = await ownGauges.MeasureAsync(cancellation);
        var members = await bus.InvokeAsync<FoundGauges>(new GetMemberGauges(), cancellation);
        var places = await bus.InvokeAsync<FoundGauges>(new GetPlaceGauges(), cancellation);
        var figures = await CountAsync(cancellation);

        Gauge[] gauges = [.. own, .. members.Gauges, .. places.Gauges];
        var allowed = gauges.Where(gauge => gauge.Role <= caller.SignedIn.Role).OrderBy(gauge => gauge.Role);
        return new OverviewJson([.. allowed], figures);
    }
}

internal sealed class ModerationGauges(IQuerySession session, IMessageStore messages)
{
    public async Task<IReadOnlyList<Gauge>> MeasureAsync(CancellationToken cancellation)
    {
        var reports = await session.ValueAsync<int>(
            $"select coalesce(sum(jsonb_array_length(data -> 'reports')), 0)::int from moderation.mt_doc_case",
            cancellation
        );
        var counts = await messages.Admin.FetchCountsAsync();
        return
        [
            new("openReports", T("отворени сигнали", "open reports"), reports, $"{QueueLink.Path}?view=all"),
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
