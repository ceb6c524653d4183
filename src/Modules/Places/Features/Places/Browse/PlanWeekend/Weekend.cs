using Unpopular.Places.Weather;

namespace Unpopular.Places.Browse.PlanWeekend;

/// <summary>The best outings for one day.</summary>
/// <param name="Source">It is null when there is no forecast to give credit for.</param>
internal sealed record Weekend(
    Position? Origin,
    DateOnly Day,
    Outlook Outlook,
    IReadOnlyList<Outing> Outings,
    WeatherSource? Source
);
