using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using NetTopologySuite.Geometries;
using Unpopular.Places.Browse.FindAlongWay;
using Unpopular.Places.Browse.ViewPlace;
using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using Unpopular.Places.Listing;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Tests.Places;

public sealed class DiscoveryTests
{
    [Fact]
    public void The_score_prefers_the_loved_and_little_seen_and_gives_new_places_a_chance()
    {
        (int Likes, long Views)[] bestFirst =
        [
            (20, 30),
            (5, 10),
            (1, 1),
            (0, 0),
            (0, 20),
            (500, 5_000),
            (0, 1_000),
            (0, long.MaxValue),
        ];
        var scores = bestFirst.Select(place => GemScore.Of(place.Likes, place.Views)).ToList();
        Assert.Equal(scores.Distinct().OrderDescending(), scores);
        Assert.Equal(GemScore.Of(3, 3), GemScore.Of(3, 0));
    }

    [Fact]
    public async Task Gems_follow_likes_and_views_and_a_surprise_is_never_a_visited_place()
    {
        await using var site = await Sites.WithAsync(
            Dump.Of(
                new OldPlace(1, "Прочуто") { Views = 900 },
                new OldPlace(2, "Обичано"),
                new OldPlace(3, "Ново"),
                new OldPlace(4, "Подминато") { Category = 3 }
            )
        );
        var member = await site.NewMemberAsync();
        foreach (var path in new[] { "1/like", "2/like", "1/visit" })
            await member.Api.PutAsync($"/api/v1/places/{path}", new { });
        for (var visitor = 0; visitor < 5; visitor++)
            await site.Anyone.GetAsync("/places/4/podminato", ("User-Agent", $"Browser {visitor}"));
        await site.Services.GetRequiredService<ViewCounter>().RunOnceAsync(CancellationToken.None);
        await site.SettleAsync();

        var first = await site.Anyone.JsonAsync("/api/v1/places?sort=hidden-gems&limit=2");
        Assert.Equal(
            ["Обичано", "Ново", "Подминато", "Прочуто"],
            first
                .Titles()
                .Concat(
                    (await site.Anyone.JsonAsync($"/api/v1/places?sort=hidden-gems&cursor={first["next"]}")).Titles()
                )
        );

        var surprises = new SortedSet<int>();
        for (var time = 0; time < 60; time++)
            surprises.Add((int)(await member.Api.JsonAsync("/api/v1/places/random"))["id"]!);
        Assert.Equal([2, 3, 4], surprises);
        Assert.Equal("/places/4/podminato", (await site.Anyone.GetAsync("/surprise?category=nature")).RedirectedTo);
        Assert.Contains(
            "Drop a filter",
            (await site.Anyone.GetAsync("/surprise?category=art")).Expect(HttpStatusCode.NotFound).Page.Text("main")
        );
    }

    [Fact]
    public async Task The_weekend_asks_once_for_all_areas_and_lists_places_whatever_the_weather()
    {
        var batches = new ConcurrentQueue<int>();
        var weather = await WeatherStandIn.StartAsync(batches);
        await using var site = await Sites.WithAsync(
            Dump.Of(
                Enumerable
                    .Range(1, 60)
                    .Select(n => new OldPlace(
                        n,
                        $"Място {n}",
                        FormattableString.Invariant($"42.5,{23.5 + (n * 0.05)}")
                    ))
            ),
            new() { Settings = weather.Settings() }
        );
        Task<JsonNode> PlanAsync(string query) => site.Anyone.JsonAsync($"/api/v1/places/weekend?limit=100&{query}");

        var good = await PlanAsync("near=42.5,25&radiusKm=200");
        Assert.Equal("good", (string?)good["outlook"]);
        Assert.Contains(
            DateOnly.Parse((string)good["day"]!, null).DayOfWeek,
            new[] { DayOfWeek.Saturday, DayOfWeek.Sunday }
        );
        Assert.InRange(good["items"]!.AsArray().Count, 28, 34);
        Assert.All(good["items"]!.AsArray(), item =>
            Assert.Equal(
                ("clear", true, true),
                (
                    (string?)item!["forecast"]!["sky"],
                    (double)item["place"]!["longitude"]! > 24.8,
                    item["place"]!["distanceKm"] is not null
                )
            )
        );
        await PlanAsync($"near=42.5,25.1&radiusKm=200&day={DateTime.UtcNow.AddDays(2):yyyy-MM-dd}");
        Assert.InRange(Assert.Single(batches), 10, 20);
        Assert.Equal("poor", (string?)(await PlanAsync("near=42.5,24"))["outlook"]);
        (await site.Anyone.GetAsync("/api/v1/places/weekend?near=42.5,24&day=2020-01-01")).ErrorOf("day");
        (await site.Anyone.GetAsync("/api/v1/places/weekend")).ErrorOf("near");

        await weather.DisposeAsync();
        site.Clock.Advance(TimeSpan.FromHours(1));
        var page = await site.Anyone.PageAsync("/weekend?near=42.5,25&radiusKm=5");
        Assert.Contains("no forecast", page.Text("#results .notice"));
        Assert.Equal(3, page.Texts(".card .distance").Count);
    }

    [Fact]
    public async Task Places_along_a_way_come_in_the_order_of_first_passing()
    {
        var site = await Sites.Sample;
        const string ThereAndBack =
            """<gpx><trk><trkseg><trkpt lat="42.70" lon="23.34"/><trkpt lat="42.63" lon="23.24"/><trkpt lat="42.70" lon="23.34"/></trkseg><trkseg><trkpt lat="41.6" lon="25"/><trkpt lat="41.6" lon="25.2"/></trkseg></trk></gpx>""";
        Task<Answer> AskAsync(string query, string body = ThereAndBack) =>
            site.Anyone.SendAsync(HttpMethod.Post, $"/api/v1/places/along?{query}", new StringContent(body));
        static IEnumerable<int> Ids(Answer answer) =>
            answer.Expect(HttpStatusCode.OK).Json["items"]!.AsArray().Select(stop => (int)stop!["place"]!["id"]!);

        var all = await AskAsync("widthKm=3");
        Assert.Equal([2, 1, 4], Ids(all));
        Assert.Equal(
            (2.29, 32.1),
            (Math.Round(all.Json.Each<double>("asideKm")[2], 2), Math.Round(all.Json.Each<double>("alongKm")[2], 1))
        );
        Assert.Equal([2, 1], Ids(await AskAsync("")));
        Assert.Equal([2, 4], Ids(await AskAsync("widthKm=3&category=building")));
        (await AskAsync("widthKm=26")).ErrorOf("widthKm");
        Assert.Contains("no track", (await AskAsync("", """<gpx><wpt lat="42" lon="25"/></gpx>""")).ErrorOf("body"));
    }

    [Fact]
    public void A_corridor_agrees_with_brute_force()
    {
        var (random, inside) = (new Random(8), 0);
        for (var round = 0; round < 20; round++)
        {
            Position Spot() => new(42 + (random.NextDouble() * 0.4), 25 + (random.NextDouble() * 0.4));
            var (turns, widthKm) = (
                Enumerable.Range(0, 5).Select(_ => Spot()).ToList(),
                0.5 + (random.NextDouble() * 4)
            );
            var corridor = new Corridor(
                [new LineString([.. turns.Select(turn => new Coordinate(turn.Longitude, turn.Latitude))])],
                widthKm
            );
            var boxes = corridor.Boxes.Index().ToList();
            var dense = turns
                .Zip(turns.Skip(1))
                .SelectMany(leg =>
                    Enumerable
                        .Range(0, 501)
                        .Select(step => new Position(
                            double.Lerp(leg.First.Latitude, leg.Second.Latitude, step / 500.0),
                            double.Lerp(leg.First.Longitude, leg.Second.Longitude, step / 500.0)
                        ))
                )
                .ToList();
            foreach (var place in Enumerable.Range(0, 20).Select(_ => Spot()))
            {
                var within = boxes
                    .Where(box => box.Item.Including(Unpopular.Places.Geography.Bounds.Around(place)) == box.Item)
                    .Select(box => box.Index);
                var (expected, found) = (dense.Min(place.DistanceKm), corridor.PassingOf(place, within)?.AsideKm);
                if (found is { } km)
                    Assert.Equal(expected, km, tolerance: 0.06);
                else
                    Assert.InRange(expected, widthKm - 0.01, double.MaxValue);
                inside += found is null ? 0 : 1;
            }
        }

        Assert.InRange(inside, 50, 350);
    }

    [Fact]
    public async Task Each_province_and_category_has_a_page_that_the_sitemap_names()
    {
        var visitor = (await Sites.Sample).Anyone;
        var paths = (await visitor.PageAsync("/provinces"))
            .QuerySelectorAll(".topics a")
            .Select(link => link.GetAttribute("href")!)
            .ToList();
        Assert.Equal(34, paths.Count);
        var sitemap = (await visitor.GetAsync("/sitemap.xml")).Text;
        foreach (var path in paths)
            Assert.Contains(
                $"<loc>{(await visitor.PageAsync(path)).Attribute("link[rel=canonical]", "href")}</loc>",
                sitemap
            );
        Assert.Equal(["Дяволският мост"], (await visitor.PageAsync("/provinces/kardzhali")).Texts(".card h3"));
        Assert.Equal("/provinces/varna", (await visitor.GetAsync("/provinces/Варна")).Header("Location"));
        (await visitor.GetAsync("/categories/varna")).Expect(HttpStatusCode.NotFound);
    }
}
