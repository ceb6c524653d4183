using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Storage;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

/// <summary>The shortcuts that only many places bring into play, against plain counting.</summary>
public sealed class SummedListingTests
{
    [Fact]
    public async Task Facets_and_cells_agree_with_the_places_after_adding_changing_and_hiding()
    {
        await using var site = await TestSite.StartAsync();
        var (random, places) = (new Random(9), new Dictionary<long, Place>());
        foreach (var ids in new[] { Enumerable.Range(1, 3_000), Enumerable.Range(2_500, 700) })
        {
            foreach (var id in ids)
                places[id] = Make(id, random);
            await site.InScopeAsync(
                async (IServiceProvider services) =>
                {
                    await services.GetRequiredService<PlaceWriter>().SaveAsync(ids.Select(id => places[id]));
                    return await services.GetRequiredService<IDocumentSession>().CommitAsync(CancellationToken.None);
                }
            );
        }

        var shown = places
            .Values.Where(place => !place.IsHidden)
            .OrderByDescending(place => (place.Likes, place.Id))
            .ToList();
        for (var turn = 0; turn < 60; turn++)
        {
            var (categories, prices) = (
                random.GetItems(Enum.GetValues<Category>(), random.Next(3)),
                random.GetItems(Enum.GetValues<Price>(), random.Next(3))
            );
            var province = random.Next(2) == 0 ? null : shown[turn].Province;
            var expected = shown
                .Where(place =>
                    (categories is [] || categories.Contains(place.Details.Category))
                    && (prices is [] || prices.Any(price => price == place.Details.Price))
                    && (province is null || place.Province == province)
                )
                .ToList();
            var filter = string.Concat([
                .. categories.Select(one => $"category={one.ToWireName()}&"),
                .. prices.Select(one => $"price={one.ToWireName()}&"),
                $"province={province}",
            ]);

            var list = await site.Anyone.JsonAsync($"/api/v1/places?{filter}");
            Assert.Equal(expected.Count, (int)list["total"]!);
            Assert.Equal(expected.Take(24).Select(place => place.Id), list.Each<long>("id"));
            Assert.Equal(
                expected.Count,
                (await site.Anyone.JsonAsync($"/api/v1/map/markers?view=22,41,29,44.5&zoom={turn % 16}&{filter}"))
                    .Each<int>("count")
                    .Sum()
            );
        }

        var all = (await site.Anyone.JsonAsync("/api/v1/map/markers?zoom=0"))["items"]!.AsArray().Single()!;
        Assert.Equal(
            shown.Average(place => place.Details.Position.Latitude),
            (double)all["latitude"]!,
            tolerance: 0.00001
        );
    }

    [Fact]
    public async Task A_word_passes_for_crowded_only_while_it_certainly_is()
    {
        await using var site = await Sites.WithAsync(
            Dump.Of(Enumerable.Range(1, 100).Select(id => new OldPlace(id, id <= 60 ? $"Чешма {id}" : $"Мост {id}")))
        );
        Task<HashSet<string>> CrowdedAsync() =>
            site.InScopeAsync(
                (IQuerySession session) => CrowdedKeys.LoadAsync(session, moreThan: 40, CancellationToken.None)
            );
        await site.SqlAsync<int>("alter table places.listing set (autovacuum_enabled = false)");

        // Changes reach the statistics a moment late, and then count against the sample.
        await TestRun.Eventually(
            async () =>
                (await site.SqlAsync<int>("analyze places.listing"), await CrowdedAsync()).Item2.Contains("cheshm"),
            "the sample"
        );
        Assert.DoesNotContain("most", await CrowdedAsync());
        await site.SqlAsync<int>("delete from places.listing where id <= 30");
        await TestRun.Eventually(async () => (await CrowdedAsync()).Count == 0, "the deletions to count");
    }

    private static Place Make(long id, Random random) =>
        new Place
        {
            Id = id,
            Details = new($"Място {id}", new(42 + (random.NextDouble() * 1.5), 23.2 + (random.NextDouble() * 4)))
            {
                Category = (Category)random.Next(6),
                Price = random.Next(5) is var price and < 4 ? (Price)price : null,
            },
            Likes = random.Next(20),
            IsHidden = random.Next(10) == 0,
            Source = PlaceSource.File,
            CreatedAt = DateTimeOffset.UnixEpoch,
            LastChange = new(ChangeKind.Added, null, DateTimeOffset.UnixEpoch),
        }.Derived();
}
