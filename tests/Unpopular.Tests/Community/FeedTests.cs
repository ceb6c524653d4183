using System.Diagnostics;
using Npgsql;

namespace Unpopular.Tests.Community;

/// <summary>What Community adds to the feed: marks on the cards, and verses between them.</summary>
public sealed class FeedTests(FeedTests.LongFeed feed) : IClassFixture<FeedTests.LongFeed>
{
    // It stands for a card in the list of what the feed shows.
    private const string Card = "card";

    private TestSite Site => feed.Site;

    [Fact]
    public async Task A_feed_of_24_cards_takes_as_many_queries_as_one_of_1()
    {
        var member = await Site.NewMemberAsync();
        var device = await member.SignInAsync();

        // The first request also fills the caches.
        await CountQueriesAsync(device, cards: 2);
        var forOne = await CountQueriesAsync(device, cards: 1);
        var forMany = await CountQueriesAsync(device, cards: 24);

        Assert.InRange(forOne, 3, 10);
        Assert.Equal(forOne, forMany);
    }

    [Fact]
    public async Task Verses_keep_their_spots_whatever_the_size_of_a_page()
    {
        var inOnePage = await ReadWholeFeedAsync(limit: 100);

        var inManyPages = await ReadWholeFeedAsync(limit: 9);

        Assert.Equal(inOnePage, inManyPages);
    }

    [Fact]
    public async Task A_verse_comes_after_every_ten_to_twenty_cards()
    {
        var items = await ReadWholeFeedAsync(limit: 100);

        var cardsSinceVerse = 0;
        foreach (var item in items)
        {
            if (item == Card)
            {
                cardsSinceVerse++;
                continue;
            }

            Assert.InRange(cardsSinceVerse, 10, 20);
            cardsSinceVerse = 0;
        }
    }

    [Fact]
    public async Task A_broken_file_of_verses_leaves_the_built_in_ones()
    {
        var items = await ReadWholeFeedAsync(limit: 100);

        Assert.Equal("Отечество любезно, как хубаво си ти!", items.First(item => item != Card));
    }

    /// <summary>The bookkeeping of messages, which goes on in the background, does not count.</summary>
    private static bool ReadsContent(Activity query, string database)
    {
        var tags = query.Tags.Select(tag => tag.Value ?? "").ToList();
        return tags.Contains(database) && tags.Exists(tag => tag.Contains("mt_doc") || tag.Contains("places."));
    }

    private async Task<int> CountQueriesAsync(Visitor device, int cards)
    {
        var database = new NpgsqlConnectionStringBuilder(Site.ConnectionString).Database;
        var queries = 0;
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Npgsql",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = query =>
            {
                if (ReadsContent(query, database))
                    Interlocked.Increment(ref queries);
            },
        };
        ActivitySource.AddActivityListener(listener);

        var page = await device.PageAsync($"/?limit={cards}");

        Assert.Equal(cards, page.QuerySelectorAll(".card form").Length);
        return queries;
    }

    /// <summary>Gives <see cref="Card"/> for each card and the text of each verse, in their order.</summary>
    private async Task<List<string>> ReadWholeFeedAsync(int limit)
    {
        var items = new List<string>();
        var path = $"/?limit={limit}";
        while (path is not null)
        {
            var page = await Site.Anyone.PageAsync(path);
            foreach (var item in page.QuerySelectorAll(".card, .verse"))
                items.Add(item.QuerySelector("blockquote")?.TextContent ?? Card);

            path = page.QuerySelector(".load-more")?.GetAttribute("href");
        }

        return items;
    }

    /// <summary>A site with 70 places, whose operator has written a broken file of verses.</summary>
    public sealed class LongFeed : Fixture
    {
        public override async ValueTask InitializeAsync()
        {
            var places = Enumerable.Range(1, 70).Select(id => new OldPlace(id, $"Място {id}"));
            var quiet = new SiteOptions { Settings = { ["Logging:LogLevel:Unpopular"] = "None" } };
            Site = await OwnAsync(Sites.WithAsync(Dump.Of(places), quiet));
            Site.Data.Write("verses.json", "[{\"text\": broken");
        }
    }
}
