using System.Globalization;
using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.Places.Weather;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.PlanWeekend;

/// <summary>Good: only places with good weather are listed. Poor: none has it. Unknown: there is no forecast.</summary>
internal enum Outlook
{
    Good,
    Poor,
    Unknown,
}

internal sealed record Outing(PlaceCard Place, WeatherDay? Forecast);

internal sealed record Weekend(Position? Origin, DateOnly Day, Outlook Outlook, IReadOnlyList<Outing> Outings);

internal sealed class PlanWeekendHandler(
    PlaceLister lists,
    FilterReader filters,
    WeatherSettings settings,
    Forecasts forecasts,
    SiteSettings site,
    TimeProvider clock
)
{
    public const int DefaultKm = 50;
    public const int Days = 7;

    private const int MostConsidered = 200;

    public DateOnly Today => site.DayOf(clock.GetUtcNow());

    public DateOnly NextFreeDay =>
        Enumerable
            .Range(0, Days)
            .Select(Today.AddDays)
            .First(day => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday);

    public WeatherSource Source => forecasts.Source;

    public async Task<Result<Weekend>> HandleAsync(QueryReader query, CancellationToken cancellation) =>
        await (await filters.ReadAsync(query, Read, cancellation)).MapAsync(async asked =>
        {
            var found = (
                await lists.ListCardsAsync(new(asked.Filter, Sort.HiddenGems, MostConsidered), cancellation)
            ).Items;
            var weather = settings.IsOn
                ? await forecasts.AtAsync([.. found.Select(item => item.Position)])
                : new Forecast?[found.Count];
            var all = found
                .Zip(weather, (item, forecast) =>
                    new Outing(item, forecast?.Days.FirstOrDefault(day => day.Date == asked.Day))
                )
                .ToList();
            var outlook =
                all.Exists(outing => IsGood(outing.Forecast)) ? Outlook.Good
                : all.Exists(outing => outing.Forecast is not null) ? Outlook.Poor
                : Outlook.Unknown;
            var best = all.Where(outing => outlook != Outlook.Good || IsGood(outing.Forecast))
                .OrderBy(outing => outing.Forecast is null)
                .ThenBy(outing => outing.Forecast?.Sky);
            return new Weekend(asked.Filter.Near, asked.Day, outlook, [.. best.Take(asked.Limit)]);
        });

    private static bool IsGood(WeatherDay? day) =>
        day is { Sky: Sky.Clear or Sky.PartlyCloudy or Sky.Cloudy, RainChance: null or < 40, Highest: < 35 and > -10 };

    private Result<(PlaceFilter Filter, DateOnly Day, int Limit)> Read(QueryReader query, PlaceFilter filter)
    {
        if (!query.Has("near"))
            query.Refuse("near", T("Посочете откъде тръгвате.", "Say where you start from."));
        var last = Today.AddDays(Days - 1);
        var day = query.Parsed<DateOnly?>(
            "day",
            text =>
                DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                && date >= Today
                && date <= last
                    ? date
                    : null,
            () => T($"дата от {Today:O} до {last:O}", $"a date from {Today:O} to {last:O}")
        );
        return query.Finish(
            (
                filter with
                {
                    RadiusKm = filter.RadiusKm ?? DefaultKm,
                },
                day ?? NextFreeDay,
                query.WholeNumber("limit", 1, ListPlaces.LargestLimit) ?? ListPlaces.DefaultLimit
            )
        );
    }
}

internal sealed record OutingJson(PlaceJson Place, WeatherDay? Forecast);

/// <param name="Source">To be credited beside the forecasts.</param>
internal sealed record WeekendJson(
    DateOnly Day,
    Outlook Outlook,
    IReadOnlyList<OutingJson> Items,
    WeatherSource? Source
);

internal sealed class PlanWeekendEndpoint(PlanWeekendHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<WeekendJson>(
        new(
            Http.GET,
            "/places/weekend",
            OpenTo.Anyone,
            new(
                new(
                    "Дава места с хубаво време в един ден, до radiusKm (50) от near.",
                    "Gives places with good weather on a day, within radiusKm (50) of near."
                ),
                [
                    new(
                        "day",
                        new(
                            "Една от следващите 7 дати, като 2030-05-25. По подразбиране най-близката събота или неделя.",
                            "One of the next 7 dates, such as 2030-05-25. By default the nearest Saturday or Sunday."
                        )
                    ),
                    new(
                        "limit",
                        new("24 по подразбиране, най-много 100.", "24 by default, at most 100."),
                        ApiValue.WholeNumber
                    ),
                    .. FilterParameters.All.Select(parameter =>
                        parameter with
                        {
                            IsRequired = parameter.Name == "near",
                        }
                    ),
                ]
            )
        )
    )
{
    protected override async Task<Result<WeekendJson>> RunAsync(CancellationToken cancellation) =>
        await (await handler.HandleAsync(Parameters, cancellation)).MapAsync(async weekend => new WeekendJson(
            weekend.Day,
            weekend.Outlook,
            [
                .. (
                    await json.ListAsync(
                        weekend.Outings.Select(outing => outing.Place.Id),
                        weekend.Origin,
                        cancellation
                    )
                ).Join(
                    weekend.Outings,
                    place => place.Id,
                    outing => outing.Place.Id,
                    (place, outing) => new OutingJson(place, outing.Forecast)
                ),
            ],
            weekend.Outlook == Outlook.Unknown ? null : handler.Source
        ));
}
