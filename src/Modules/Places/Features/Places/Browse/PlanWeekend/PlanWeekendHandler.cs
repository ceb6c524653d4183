using Unpopular.Places.Shared;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.PlanWeekend;

/// <summary>Finds the hidden gems around a starting point that will have the best weather on one day.</summary>
internal sealed class PlanWeekendHandler(
    PlaceLister lister,
    FilterReader filters,
    WeatherSettings settings,
    Forecasts forecasts,
    SiteSettings site,
    TimeProvider clock
)
{
    public const int DefaultRadiusKm = 50;

    private const int MostConsidered = 200;

    public WeekAhead Week { get; } = new(site, clock);

    public async Task<Result<Weekend>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var asked = await filters.ReadAsync(query, ReadWish, cancellation);
        if (asked.IsRefused)
            return asked.Refusal;

        var wish = asked.Value;
        var gems = new ListPlaces(wish.Filter, Sort.HiddenGems, MostConsidered);
        var places = await lister.ListCardsAsync(gems, cancellation);
        var outings = await WithForecastsAsync(places.Items, wish.Day);

        var outlook = OutlookOf(outings);
        var best = BestFirst(outings, outlook).Take(wish.Limit);
        var source = outlook == Outlook.Unknown ? null : forecasts.Source;
        return new Weekend(wish.Filter.Near, wish.Day, outlook, [.. best], source);
    }

    private static Outlook OutlookOf(List<Outing> outings)
    {
        if (outings.Exists(outing => outing.HasGoodWeather))
            return Outlook.Good;
        if (outings.Exists(outing => outing.Forecast is not null))
            return Outlook.Poor;
        return Outlook.Unknown;
    }

    /// <summary>The clearest sky comes first, and places without a forecast last. Ties keep their order.</summary>
    private static IEnumerable<Outing> BestFirst(List<Outing> outings, Outlook outlook)
    {
        var listed = outlook == Outlook.Good ? outings.FindAll(outing => outing.HasGoodWeather) : outings;
        return listed.OrderBy(outing => outing.Forecast is null).ThenBy(outing => outing.Forecast?.Sky);
    }

    private Result<Wish> ReadWish(QueryReader query, PlaceFilter filter)
    {
        if (!query.Has("near"))
            query.Refuse("near", T("Посочете откъде тръгвате.", "Say where you start from."));

        var day = Week.ReadDay(query);
        var limit = query.WholeNumber("limit", 1, ListPlaces.LargestLimit) ?? ListPlaces.DefaultLimit;
        var withinReach = filter.Area is null ? filter with { RadiusKm = filter.RadiusKm ?? DefaultRadiusKm } : filter;
        return query.Finish(new Wish(withinReach, day, limit));
    }

    private async Task<List<Outing>> WithForecastsAsync(IReadOnlyList<PlaceCard> places, DateOnly day)
    {
        if (!settings.IsOn)
            return [.. places.Select(place => new Outing(place, Forecast: null))];

        var answers = await forecasts.AtAsync([.. places.Select(place => place.Position)]);
        return [.. places.Zip(answers, (place, forecast) => new Outing(place, forecast?.On(day)))];
    }

    /// <summary>What the caller has asked for.</summary>
    private sealed record Wish(PlaceFilter Filter, DateOnly Day, int Limit);
}
