namespace Unpopular.Tests.Places.Searching;

/// <summary>A kind with over a thousand places is counted and listed in another way than a rarer one.</summary>
public sealed class CommonKindTests
{
    [Fact]
    public async Task A_common_kind_is_counted_exactly_and_listed_whole_with_the_best_first()
    {
        const int Caves = 1_010;
        var caves = Enumerable.Range(1, Caves).Select(id => new OldPlace(id, $"Пещера {id}"));
        OldPlace[] others =
        [
            new(2_001, "Духлата") { Description = "Дълга пещера." },
            new(2_002, "Хижа Извора") { Description = "До нея има пещера." },
            new(2_003, "Хижа Върха"),
        ];
        await using var site = await Sites.WithAsync(Dump.Of(others.Concat(caves)));

        var pages = await site
            .Anyone.PagesAsync("/api/v1/places?limit=100&q=пещери")
            .ToListAsync(TestContext.Current.CancellationToken);

        var titles = pages.SelectMany(page => page.Titles()).ToList();
        Assert.Equal(Caves + 2, (int)pages[0]["total"]);
        Assert.Equal(Caves + 2, titles.Distinct().Count());
        Assert.Equal(["Духлата", "Хижа Извора"], titles.Skip(Caves));
    }
}
