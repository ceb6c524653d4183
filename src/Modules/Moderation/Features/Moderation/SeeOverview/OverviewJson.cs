namespace Unpopular.Moderation.SeeOverview;

internal sealed record OverviewJson(IReadOnlyList<Gauge> Gauges, IReadOnlyList<Figure> Figures);
