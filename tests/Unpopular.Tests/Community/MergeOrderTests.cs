using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Places.Catalog;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Tests.Community;

/// <summary>Community may hear of merges late, and in any order.</summary>
public sealed class MergeOrderTests : SharedSiteTest
{
    [Fact]
    public async Task Comments_reach_the_last_place_when_the_first_merge_is_heard_last()
    {
        var (first, second, last) = (await NewPlaceAsync(), await NewPlaceAsync(), await NewPlaceAsync());
        await Stranger.CommentAsync(first, "Пренесен");
        await MergeUnheardAsync(first, second);
        await Moderator.MergeAsync(second, into: last);

        await Site.DeliverAsync(new PlacesMerged(first.Id, second.Id, await Owner.IdAsync()));

        Assert.Equal(["Пренесен"], await Site.Anyone.ListAsync<string>($"{last.Api}/comments", "text"));
    }

    [Fact]
    public async Task A_list_that_its_owner_is_changing_keeps_that_change()
    {
        var (duplicate, kept) = (await NewPlaceAsync(), await NewPlaceAsync());
        var member = await Site.NewMemberAsync();
        var path = await member.MakeListAsync(new { name = "Лято" }, duplicate);
        await using var owner = Site.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        await owner.LockMemberAsync(await member.IdAsync(), CancellationToken.None);
        var list = await owner.LoadAsync<NamedList>(Guid.Parse(path.IdInPath()), TestContext.Current.CancellationToken);

        var merging = Moderator.MergeAsync(duplicate, into: kept);
        await Site.WaitUntilBlockedByAsync(owner);
        owner.Store(list with { Name = "Есен" });
        await owner.SaveChangesAsync(TestContext.Current.CancellationToken);
        await merging;

        var merged = await member.Api.JsonAsync(path);
        Assert.Equal("Есен", (string)merged["name"]);
        Assert.Equal(kept.Id, (long)Assert.Single(merged["places"].AsArray())["id"]);
    }

    /// <summary>Merges through a writer whose events go nowhere.</summary>
    private async Task MergeUnheardAsync(AddedPlace duplicate, AddedPlace kept)
    {
        await using var session = Site.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        var writer = new PlaceWriter(session, new TestMessageContext());
        var from = await session.LoadAsync<Place>(duplicate.Id);
        var into = await session.LoadAsync<Place>(kept.Id);

        await writer.MergeAsync(from, into, from.LastChange, CancellationToken.None);
        await session.SaveChangesAsync();
    }
}
