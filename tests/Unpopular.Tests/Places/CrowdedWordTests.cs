using Marten;
using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places;

public sealed class CrowdedWordTests
{
    [Fact]
    public async Task A_word_passes_for_crowded_only_while_it_certainly_is()
    {
        var fountains = Enumerable.Range(1, 60).Select(id => new OldPlace(id, $"Чешма {id}"));
        var bridges = Enumerable.Range(61, 40).Select(id => new OldPlace(id, $"Мост {id}"));
        await using var site = await Sites.WithAsync(Dump.Of(fountains.Concat(bridges)));
        await site.SqlAsync<int>("alter table places.listing set (autovacuum_enabled = false)");

        // PostgreSQL learns of changes a moment late, and then counts them against its latest sample.
        await TestRun.Eventually(SampleFindsFountainsAsync, "the sample");
        Assert.DoesNotContain("most", await CrowdedKeysAsync(site));

        await site.SqlAsync<int>("delete from places.listing where id <= 30");
        await TestRun.Eventually(NothingIsCrowdedAsync, "the deletions to count");

        async Task<bool> SampleFindsFountainsAsync()
        {
            await site.SqlAsync<int>("analyze places.listing");
            var crowded = await CrowdedKeysAsync(site);
            return crowded.Contains("cheshm");
        }

        async Task<bool> NothingIsCrowdedAsync()
        {
            var crowded = await CrowdedKeysAsync(site);
            return crowded.Count == 0;
        }
    }

    private static Task<HashSet<string>> CrowdedKeysAsync(TestSite site) =>
        site.InScopeAsync(
            (IQuerySession session) => CrowdedKeys.LoadAsync(session, moreThan: 40, CancellationToken.None)
        );
}
