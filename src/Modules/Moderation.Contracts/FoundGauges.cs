namespace Unpopular.Moderation.Contracts;

/// <summary>A module's answer about what waits for a moderator or an admin.</summary>
public sealed record FoundGauges(IReadOnlyList<Gauge> Gauges);
