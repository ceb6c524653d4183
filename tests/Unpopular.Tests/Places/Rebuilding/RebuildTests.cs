using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Catalog;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Tests.Places.Rebuilding;

public sealed class RebuildTests(RebuiltSite fixture) : IClassFixture<RebuiltSite>
{
    private const string EmptyEverything = "truncate places.listing, places.facets, places.cells, places.words";

    private TestSite Site => fixture.Site;

    private ListingRebuild Rebuild => Site.Services.GetRequiredService<ListingRebuild>();

    [Fact]
    public async Task A_rebuild_of_a_sound_site_rewrites_no_row() => Assert.Equal(0, await RebuildAsync());

    [Fact]
    public async Task A_site_rebuilt_from_nothing_answers_exactly_as_before()
    {
        var before = await fixture.AnswersAsync();
        await Site.SqlAsync<int>(EmptyEverything);
        Assert.NotEqual(before, await fixture.AnswersAsync());

        await RebuildAsync();

        Assert.Equal(before, await fixture.AnswersAsync());
    }

    [Theory]
    [InlineData("update places.listing set title_keys = '', all_keys = 'wrong', likes = 7 where id % 90 = 0")]
    [InlineData("update places.listing set facet = facet << 1, lon_lat = point(0, 0) where id % 90 = 0")]
    [InlineData("update places.listing set id = -id where id % 90 = 0")]
    [InlineData("update places.facets set places = places + 3; insert into places.facets values (-1, 5)")]
    [InlineData("update places.cells set level = level + 1 where x % 2 = 0")]
    [InlineData("delete from places.words where stem < 'm'; insert into places.words values ('unused')")]
    public async Task A_rebuild_mends_a_damaged_table(string damage)
    {
        var sound = await fixture.TablesAsync();
        await Site.SqlAsync<int>(damage);
        Assert.NotEqual(sound, await fixture.TablesAsync());

        await RebuildAsync();

        Assert.Equal(sound, await fixture.TablesAsync());
    }

    [Fact]
    public async Task A_stopped_rebuild_goes_on_where_it_stopped()
    {
        var doneBefore = await StopAfterOneBatchAsync();
        Assert.True(await Rebuild.IsDueAsync(CancellationToken.None));

        var reports = new List<int>();
        await Rebuild.RunAsync((done, _) => reports.Add(done), CancellationToken.None);

        Assert.True(reports[0] > doneBefore);
        Assert.Equal(await CountDocumentsAsync(), reports[^1]);
        Assert.False(await Rebuild.IsDueAsync(CancellationToken.None));
    }

    [Fact]
    public async Task Two_rebuilds_at_once_count_each_place_once()
    {
        var sound = await fixture.TablesAsync();
        await Site.SqlAsync<int>(EmptyEverything);

        await Task.WhenAll(RebuildAsync(), RebuildAsync());

        Assert.Equal(sound, await fixture.TablesAsync());
    }

    [Fact]
    public async Task What_is_written_during_a_rebuild_is_listed_after_it()
    {
        await Site.SqlAsync<int>("update places.facets set places = places + 3");
        await StopAfterOneBatchAsync();
        var member = await Site.NewMemberAsync();
        var added = await member.AddPlaceAsync();
        await Site.SettleAsync();

        await RebuildAsync();

        var newest = await Site.Anyone.JsonAsync("/api/v1/places?sort=newest");
        var publicPlaces = await CountDocumentsAsync("not is_hidden");
        Assert.Equal(added.Id, newest.Each<long>("id")[0]);
        Assert.Equal(publicPlaces, (int)newest["total"]!);
    }

    [Fact]
    public async Task A_write_between_the_measuring_and_the_mending_of_the_sums_is_counted_once()
    {
        await Site.SqlAsync<int>("update places.cells set places = places + 3");
        await using var scope = Site.Services.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        await TakeWritersTurnAsync(session);
        var rebuild = RebuildAsync();
        await Site.WaitUntilBlockedByAsync(session);

        var place = await session.LockPlaceAsync(3, CancellationToken.None);
        var moved = place! with { Details = place.Details with { Position = new(43.2, 27.9) } };
        await scope.ServiceProvider.GetRequiredService<PlaceWriter>().SaveAsync(moved);
        await session.SaveChangesAsync(CancellationToken.None);
        await rebuild;

        var afterTheRace = await fixture.TablesAsync();
        await Site.SettleAsync();
        await Site.SqlAsync<int>(EmptyEverything);
        await RebuildAsync();
        Assert.Equal(await fixture.TablesAsync(), afterTheRace);
    }

    [Fact]
    public async Task Lists_stay_right_while_the_facets_follow_the_rules_of_another_release()
    {
        var before = await fixture.AnswersAsync(RebuiltSite.ListPaths);

        await Site.SqlAsync<int>(
            """
            update places.derivation set stamp = 'another';
            update places.listing set facet = facet << 1;
            update places.facets set places = 1
            """
        );
        var meanwhile = await fixture.AnswersAsync(RebuiltSite.ListPaths);
        await RebuildAsync();

        Assert.Equal(before, meanwhile);
    }

    private static async Task TakeWritersTurnAsync(IDocumentSession session)
    {
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.ValueAsync<int>(
            $"select places from places.facets where facet = {Facet.AllPlaces} for update",
            CancellationToken.None
        );
    }

    private Task<int> RebuildAsync() => Rebuild.RunAsync((_, _) => { }, CancellationToken.None);

    private async Task<int> StopAfterOneBatchAsync()
    {
        using var stopping = new CancellationTokenSource();
        var placesDone = 0;
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Rebuild.RunAsync(Stop, stopping.Token));
        return placesDone;

        void Stop(int done, int total)
        {
            placesDone = done;
            stopping.Cancel();
        }
    }

    private async Task<int> CountDocumentsAsync(string condition = "true")
    {
        var counts = await Site.SqlAsync<int>($"select count(*)::int from places.mt_doc_place where {condition}");
        return counts.Single();
    }
}
