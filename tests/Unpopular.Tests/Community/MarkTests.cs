using System.Diagnostics;
using System.Xml.Linq;
using Npgsql;
using Unpopular.Community.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Tests.Community;

public sealed class MarkTests
{
    [Fact]
    public async Task Fifty_likes_at_once_from_ten_accounts_are_ten_everywhere_whatever_the_events_do()
    {
        var site = await Sites.Members;
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        var fans = await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => site.NewMemberAsync()));
        Assert.All(
            await Task.WhenAll(
                Enumerable.Range(0, 50).Select(n => fans[n % 10].Api.PutAsync($"{place.Api}/like", new { }))
            ),
            answer => Assert.True((bool)answer.Expect(HttpStatusCode.OK).Json["liked"]!)
        );
        await site.SettleAsync();
        await site.InScopeAsync(
            async (IMessageBus bus) =>
            {
                foreach (var late in new LikesCounted[] { new(place.Id, 10, 10), new(place.Id, 3, 3) })
                    await bus.InvokeAsync(late);
                return true;
            }
        );

        Assert.Equal("10", (await site.Anyone.PageAsync($"/?author={place.Owner.Name}")).Text(".card .likes"));
        Assert.Equal("10", (await site.Anyone.PageAsync(place.Page)).Text(".marks-wide .likes"));
        Assert.Equal((10, 1), ((int)(await place.ReadAsync())["likes"]!, (int)(await place.ReadAsync())["version"]!));
        Assert.Equal(
            10,
            (int)(await site.Anyone.JsonAsync($"/api/v1/users/{place.Owner.Name}/activity"))["likesReceived"]!
        );

        for (var press = 0; press < 2; press++)
            Assert.Equal(9, (int)(await fans[0].Api.DeleteAsync($"{place.Api}/like")).Json["likes"]!);
        (await place.Owner.Api.PutAsync($"{place.Api}/like", new { })).Expect(HttpStatusCode.Forbidden);
        (await site.Anyone.PutAsync($"{place.Api}/save", new { })).Expect(HttpStatusCode.Unauthorized);
        (await (await site.NewUnverifiedAsync()).Api.PutAsync($"{place.Api}/visit", new { })).Expect(
            HttpStatusCode.Forbidden
        );
        (await fans[0].Api.PutAsync("/api/v1/places/999999/like", new { })).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_feed_of_24_cards_takes_as_many_queries_as_one_of_1_and_verses_keep_their_spots()
    {
        await using var site = await Sites.WithAsync(
            Dump.Of(Enumerable.Range(1, 70).Select(id => new OldPlace(id, $"Място {id}"))),
            new() { Settings = { ["Logging:LogLevel:Unpopular"] = "None" } }
        );
        site.Data.Write("verses.json", "[{\"text\": broken");
        var device = await (await site.NewMemberAsync()).SignInAsync();
        var (database, queries) = (new NpgsqlConnectionStringBuilder(site.ConnectionString).Database, 0);
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Npgsql",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = query =>
            {
                if (
                    query.Tags.Any(tag => tag.Value == database)
                    && query.Tags.Any(tag =>
                        tag.Value?.Contains("mt_doc") == true || tag.Value?.Contains("places.") == true
                    )
                )
                    Interlocked.Increment(ref queries);
            },
        };
        ActivitySource.AddActivityListener(listener);
        async Task<int> CountAsync(int cards)
        {
            queries = 0;
            Assert.Equal(cards, (await device.PageAsync($"/?limit={cards}")).QuerySelectorAll(".card form").Length);
            return queries;
        }

        await CountAsync(2);
        var forOne = await CountAsync(1);
        Assert.InRange(forOne, 3, 10);
        Assert.Equal(forOne, await CountAsync(24));

        async Task<List<string>> WalkAsync(string? path)
        {
            var seen = new List<string>();
            for (; path is not null; )
            {
                var page = await site.Anyone.PageAsync(path);
                seen.AddRange(
                    page.QuerySelectorAll(".card, .verse")
                        .Select(item => item.QuerySelector("blockquote")?.TextContent ?? "")
                );
                path = page.QuerySelector(".load-more")?.GetAttribute("href");
            }

            return seen;
        }

        var whole = await WalkAsync("/?limit=100");
        Assert.Equal(whole, await WalkAsync("/?limit=9"));
        var spots = whole.Index().Where(item => item.Item.Length > 0).Select(item => item.Index).Prepend(-1).ToList();
        Assert.Equal("Отечество любезно, как хубаво си ти!", whole[spots[1]]);
        Assert.All(spots.Zip(spots.Skip(1), (a, b) => b - a - 1), gap => Assert.InRange(gap, 10, 20));
    }

    [Fact]
    public void The_operator_s_verses_replace_the_built_in_ones()
    {
        using var folder = new TempFolder();
        folder.Write("verses.json", """[{ "text": "Наш стих", "author": "Ние" }]""");
        var verses = new Unpopular.Community.ReadVerses.Verses(
            new(folder.Path, null, TimeZoneInfo.Utc, null),
            new Microsoft.Extensions.Logging.Abstractions.NullLogger<Unpopular.Community.ReadVerses.Verses>()
        );
        Assert.Equal(
            "Наш стих",
            Assert.Single(Enumerable.Range(1, 20).Select(verses.After), verse => verse is not null)!.Text
        );
    }

    [Fact]
    public async Task Collections_are_private_and_have_search_a_map_and_provinces()
    {
        var site = await Sites.Members;
        var (member, owner) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (spring, cape) = (
            await owner.AddPlaceAsync(),
            await owner.AddPlaceAsync(new { title = "Нос Емине", location = "42.7027, 27.8986" })
        );
        foreach (var path in new[] { $"{spring.Api}/visit", $"{cape.Api}/visit", $"{cape.Api}/save" })
            await member.Api.PutAsync(path, new { });
        var device = await member.SignInAsync();

        var saved = await device.PageAsync((await device.GetAsync("/account/saved")).RedirectedTo);
        Assert.Equal(("Saved", "Нос Емине"), (saved.Text("h1"), saved.Text(".card h3")));
        Assert.Equal(
            ["Стара чешма"],
            (await member.Api.JsonAsync("/api/v1/places?collection=visited&q=cheshma")).Titles()
        );
        Assert.Equal(2, (await device.JsonAsync("/map/markers?collection=visited")).Each<int>("count").Sum());
        Assert.Empty((await owner.Api.JsonAsync("/api/v1/places?collection=visited")).Titles());
        (await site.Anyone.GetAsync("/api/v1/places?collection=visited")).ErrorOf("collection");

        var profile = await device.PageAsync($"/users/{member.Name}");
        Assert.Equal(
            (28, "Burgas Haskovo"),
            (
                profile.QuerySelectorAll(".visited-provinces path").Length,
                string.Join(' ', profile.Texts("path[data-visits='1']").Order())
            )
        );
        Assert.Null((await site.Anyone.PageAsync($"/users/{member.Name}")).QuerySelector(".visited-provinces"));
    }

    [Fact]
    public async Task A_list_keeps_its_order_is_private_until_shared_and_downloads()
    {
        var site = await Sites.Members;
        var (member, stranger) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var (spring, cape) = (
            await stranger.AddPlaceAsync(),
            await stranger.AddPlaceAsync(new { title = "Нос Емине", location = "42.7027, 27.8986" })
        );
        var list = (await member.Api.PostAsync("/api/v1/lists", new { name = Sites.Markup }))
            .Expect(HttpStatusCode.Created)
            .Header("Location")!;
        var (page, id) = (list["/api/v1".Length..], list.Split('/')[^1]);
        foreach (var put in new[] { $"{spring.Id}", $"{cape.Id}", $"{cape.Id}?index=0", $"{cape.Id}" })
            (await member.Api.PutAsync($"{list}/places/{put}", new { })).Expect(HttpStatusCode.OK);

        foreach (var path in new[] { list, page, $"{list}/download/gpx" })
            (await stranger.Api.GetAsync(path)).Expect(HttpStatusCode.NotFound);
        (await stranger.Api.GetAsync($"/api/v1/places?collection={id}")).ErrorOf("collection");
        await (await member.SignInAsync()).SubmitAsync(page, "Save", new { isShared = "true" });

        var shown = await site.Anyone.PageAsync(page);
        Assert.Equal(Sites.Markup, shown.Text("h1"));
        Assert.Equal(["Нос Емине", "Стара чешма"], shown.Texts(".rows a"));
        foreach (var format in new[] { "gpx", "kml" })
        {
            var names = XDocument
                .Parse((await site.Anyone.GetAsync($"{page}?handler=Download&format={format}")).Text)
                .Descendants()
                .Where(element => element.Name.LocalName == "name");
            Assert.Equal([Sites.Markup, "Нос Емине", "Стара чешма"], names.Select(name => name.Value));
        }

        Answer[] meddling =
        [
            await stranger.Api.PutAsync(list, new { name = "Мой" }),
            await stranger.Api.DeleteAsync($"{list}/places/{cape.Id}"),
            await stranger.Api.DeleteAsync(list),
        ];
        Assert.All(meddling, answer => answer.Expect(HttpStatusCode.Forbidden));
    }
}
