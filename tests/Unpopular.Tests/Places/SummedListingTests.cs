using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Catalog;
using Unpopular.SharedKernel.Storage;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

/// <summary>Compares the sums that the listing keeps with plain counting.</summary>
public sealed class SummedListingTests(SummedListingTests.RandomPlaces places)
    : IClassFixture<SummedListingTests.RandomPlaces>
{
    private Visitor Anyone => places.Site.Anyone;

    [Fact]
    public async Task A_filtered_list_agrees_with_the_places()
    {
        const int PageSize = 24;

        foreach (var filter in places.Filters)
        {
            var list = await Anyone.JsonAsync($"/api/v1/places?{filter.Query}");

            Assert.Equal(filter.Matches.Count, (int)list["total"]);
            Assert.Equal(filter.Matches.Take(PageSize).Select(place => place.Id), list.Each<long>("id"));
        }
    }

    [Fact]
    public async Task Filtered_markers_agree_with_the_places_at_every_zoom()
    {
        const int Zooms = 16;

        foreach (var (index, filter) in places.Filters.Index())
        {
            var path = $"/api/v1/map/markers?view=22,41,29,44.5&zoom={index % Zooms}&{filter.Query}";
            var counts = await Anyone.ListAsync<int>(path, "count");

            Assert.Equal(filter.Matches.Count, counts.Sum());
        }
    }

    [Fact]
    public async Task A_cluster_lies_at_the_mean_of_its_places()
    {
        var mean = places.Shown.Average(place => place.Details.Position.Latitude);

        var latitudes = await Anyone.ListAsync<double>("/api/v1/map/markers?zoom=0", "latitude");

        Assert.Equal(mean, Assert.Single(latitudes), tolerance: 0.00001);
    }

    internal sealed record Filter(string Query, List<Place> Matches);

    /// <summary>Random places, of which some were then changed, hidden or shown, and random filters for them.</summary>
    public sealed class RandomPlaces : Fixture
    {
        private readonly Random _random = new(9);
        private readonly Dictionary<long, Place> _saved = [];

        /// <summary>They are in the list's default order.</summary>
        internal List<Place> Shown { get; private set; }

        internal List<Filter> Filters { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());

            // The second batch replaces the end of the first, and goes on beyond it.
            await SaveAsync(firstId: 1, count: 3_000);
            await SaveAsync(firstId: 2_500, count: 700);

            Shown =
            [
                .. _saved.Values.Where(place => !place.IsHidden).OrderByDescending(place => (place.Likes, place.Id)),
            ];
            Filters = [.. Shown.Take(60).Select(RandomFilter)];
        }

        private async Task SaveAsync(int firstId, int count)
        {
            var batch = Enumerable.Range(firstId, count).Select(RandomPlace).ToList();
            foreach (var place in batch)
                _saved[place.Id] = place;

            await Site.InScopeAsync(
                async (IServiceProvider services) =>
                {
                    await services.GetRequiredService<PlaceWriter>().SaveAsync(batch);
                    return await services.GetRequiredService<IDocumentSession>().CommitAsync(CancellationToken.None);
                }
            );
        }

        private Place RandomPlace(int id)
        {
            Price?[] pricesOrNone = [.. Enum.GetValues<Price>(), null];
            var latitude = 42 + (_random.NextDouble() * 1.5);
            var longitude = 23.2 + (_random.NextDouble() * 4);

            var place = new Place
            {
                Id = id,
                Details = new($"Място {id}", new(latitude, longitude))
                {
                    Category = OneOf(Enum.GetValues<Category>()),
                    Price = OneOf(pricesOrNone),
                },
                Likes = _random.Next(20),
                IsHidden = _random.Next(10) == 0,
                Source = PlaceSource.File,
                CreatedAt = DateTimeOffset.UnixEpoch,
                LastChange = new(ChangeKind.Added, null, DateTimeOffset.UnixEpoch),
            };
            return place.Derived();
        }

        /// <summary>Up to two categories, up to two prices, and half of the time the example's province.</summary>
        private Filter RandomFilter(Place example)
        {
            var categories = _random.GetItems(Enum.GetValues<Category>(), _random.Next(3));
            var prices = _random.GetItems(Enum.GetValues<Price>(), _random.Next(3));
            var province = OneOf([example.Province, null]);

            string[] parameters =
            [
                .. categories.Select(category => $"category={category.ToWireName()}"),
                .. prices.Select(price => $"price={price.ToWireName()}"),
                $"province={province}",
            ];
            var matches = Shown
                .Where(place => categories is [] || categories.Contains(place.Details.Category))
                .Where(place => prices is [] || prices.Any(price => price == place.Details.Price))
                .Where(place => province is null || place.Province == province);
            return new(string.Join('&', parameters), [.. matches]);
        }

        private T OneOf<T>(T[] choices) => choices[_random.Next(choices.Length)];
    }
}
