using Unpopular.Accounts.Contracts;
using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Gathers the figures and the gauges of all the modules.</summary>
internal sealed class OverviewHandler(IMessageBus bus, ModerationGauges ownGauges, Caller caller, TimeProvider clock)
{
    public async Task<OverviewJson> HandleAsync(CancellationToken cancellation)
    {
        var gauges = await MeasureAsync(cancellation);
        var figures = await CountAsync(cancellation);
        return new OverviewJson(gauges, figures);
    }

    /// <summary>The figures count only what is public, so anyone may see them.</summary>
    public async Task<List<Figure>> CountAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var places = await bus.InvokeAsync<FoundFigures>(new GetPlaceFigures(now), cancellation);
        var activity = await bus.InvokeAsync<FoundFigures>(new GetActivityFigures(now), cancellation);
        var members = await bus.InvokeAsync<FoundFigures>(new GetMemberFigures(now), cancellation);
        return [.. places.Figures, .. activity.Figures, .. members.Figures];
    }

    /// <summary>Gives the gauges that the caller's role may see, with those for admins last.</summary>
    private async Task<List<Gauge>> MeasureAsync(CancellationToken cancellation)
    {
        var own = await ownGauges.MeasureAsync(cancellation);
        var members = await bus.InvokeAsync<FoundGauges>(new GetMemberGauges(), cancellation);
        var places = await bus.InvokeAsync<FoundGauges>(new GetPlaceGauges(), cancellation);

        Gauge[] all = [.. own, .. members.Gauges, .. places.Gauges];
        var allowed = all.Where(gauge => gauge.Role <= caller.SignedIn.Role);
        return [.. allowed.OrderBy(gauge => gauge.Role)];
    }
}
