using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class HidingTests
{
    [Fact]
    public async Task A_hidden_place_is_gone_everywhere_and_comes_back_whole()
    {
        await using var site = await TestSite.StartAsync();
        var (owner, fan, moderator) = (
            await site.NewMemberAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var place = await owner.AddPlaceAsync(
            new
            {
                title = "Zabraneno",
                location = "42.5,25.5",
                city = "Zabraneno",
            }
        );
        var (second, third) = (
            await fan.AddPlaceAsync(),
            await fan.AddPlaceAsync(new { title = "Трето", location = "42.5,25.6" })
        );
        var photo = (string)(await place.AddPhotoAsync())["url"]!;
        var comment = await fan.CommentAsync(place, "Хубаво е.");
        await fan.Api.PutAsync($"{place.Api}/like", new { });
        await fan.Api.PutAsync($"{place.Api}/note", new { html = "Моя бележка" });
        var list = (await fan.Api.PostAsync("/api/v1/lists", new { name = "Списък", isShared = true })).Header(
            "Location"
        )!;
        foreach (var listed in new[] { place, second, third })
            await fan.Api.PutAsync($"{list}/places/{listed.Id}", new { });
        await site.SettleAsync();
        string[] mentions =
        [
            "/",
            "/?q=zabran",
            "/map?q=zabran",
            "/map/markers?zoom=18&view=25.4,42.4,25.55,42.6",
            "/map/cards?bbox=25.4,42.4,25.55,42.6",
            "/towns",
            "/feed.atom",
            "/sitemap-0.xml",
            $"/users/{owner.Name}",
            second.Page,
            "/api/v1/places",
            "/api/v1/places?near=42.5,25.5",
            list,
            $"{list}/download/gpx",
            list["/api/v1".Length..],
        ];
        string[] own = [place.Page, place.Api, $"{place.Api}/comments", $"{place.Api}/download/kml", photo];
        async Task<(string, string)> SnapshotAsync() =>
            (Reduced(await place.ReadAsync()), (await site.Anyone.GetAsync("/api/v1/totals")).Text);
        static string Reduced(System.Text.Json.Nodes.JsonNode node) =>
            node.AsObject().Remove("views") ? node.ToJsonString() : "";
        var before = await SnapshotAsync();

        await moderator.ModerateAsync($"place/{place.Id}", "hide");

        foreach (var path in mentions)
            Assert.DoesNotContain(
                "zabraneno",
                (await site.Anyone.GetAsync(path)).Text,
                StringComparison.OrdinalIgnoreCase
            );
        foreach (var path in own.Append($"/comments/{comment}"))
            (await site.Anyone.GetAsync(path)).Expect(HttpStatusCode.NotFound);
        Assert.Equal(
            """{"places":2,"photos":0,"comments":0,"replies":0,"likes":0,"saves":0,"members":3}""",
            (await site.Anyone.GetAsync("/api/v1/totals")).Text
        );
        (await owner.Api.GetAsync((string)(await owner.Api.JsonAsync(place.Api))["photos"]![0]!["url"]!)).Expect(
            HttpStatusCode.OK
        );
        Assert.Equal(
            ["Zabraneno"],
            (await moderator.Api.JsonAsync("/api/v1/admin/places?q=забранено&state=hidden")).Titles()
        );
        Assert.Equal(["A hidden place"], (await fan.Api.JsonAsync("/api/v1/notes")).Each<string>("placeTitle"));
        Assert.Equal(
            third.Id,
            (long)(await fan.Api.PutAsync($"{list}/places/{second.Id}?index=1", new { })).Json["places"]![0]!["id"]!
        );

        await moderator.ModerateAsync($"place/{place.Id}", "restore");

        Assert.Equal(before, await SnapshotAsync());
        foreach (var path in mentions)
            Assert.True(
                (await site.Anyone.GetAsync(path)).Text.Contains("zabraneno", StringComparison.OrdinalIgnoreCase),
                path
            );
        foreach (var path in own)
            (await site.Anyone.GetAsync(path)).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_hidden_photo_and_a_hidden_comment_come_back_to_their_spots()
    {
        var site = await Sites.Members;
        var (place, moderator) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var (cover, other) = (await place.AddPhotoAsync(width: 60), await place.AddPhotoAsync(width: 60));
        var comment = await place.Owner.CommentAsync(place, "Спорно твърдение");
        await moderator.CommentAsync(place, "Не е така.", comment);
        var before = (await site.Anyone.GetAsync($"{place.Api}/comments")).Text;

        await moderator.ModerateAsync($"photo/{cover["id"]}", "hide");
        await moderator.ModerateAsync($"comment/{comment}", "hide");
        Assert.Equal([$"{other["id"]}"], await place.PhotosAsync("id"));
        (await site.Anyone.GetAsync((string)cover["url"]!)).Expect(HttpStatusCode.NotFound);
        Assert.Equal(["Не е така."], (await site.Anyone.PageAsync(place.Page)).Texts(".comment-text"));
        (await place.Owner.Api.PutAsync($"/api/v1/comments/{comment}", new { text = "Пак аз" })).Expect(
            HttpStatusCode.NotFound
        );
        Assert.Equal([true], (await moderator.Api.JsonAsync("/api/v1/admin/comments?q=СПОРНО")).Each<bool>("isHidden"));

        await moderator.ModerateAsync($"photo/{cover["id"]}", "restore");
        await moderator.ModerateAsync($"comment/{comment}", "restore");
        Assert.Equal([$"{cover["id"]}", $"{other["id"]}"], await place.PhotosAsync("id"));
        (await site.Anyone.GetAsync((string)cover["url"]!)).Expect(HttpStatusCode.OK);
        Assert.Equal(before, (await site.Anyone.GetAsync($"{place.Api}/comments")).Text);
    }

    [Fact]
    public async Task With_approval_on_only_a_member_s_first_places_wait()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Unpopular:Moderation:PlacesToApprove"] = "1" } }
        );
        var (member, moderator) = (await site.NewMemberAsync(), await site.NewMemberAsync(Role.Moderator));
        var first = await member.AddPlaceAsync();
        (await site.Anyone.GetAsync(first.Api)).Expect(HttpStatusCode.NotFound);
        Assert.Contains(
            "waiting for approval",
            (await (await member.SignInAsync()).PageAsync(first.Page)).Text(".banner")
        );
        Assert.Equal(
            [first.Id],
            (await moderator.Api.JsonAsync("/api/v1/admin/places?state=waiting")).Each<long>("id")
        );

        await moderator.ModerateAsync($"place/{first.Id}", "restore");
        await member.MailAsync("Made public");
        await member.AddPlaceAsync(new { title = "Второ", location = "42.5,25" });
        Assert.Equal(2, (await site.Anyone.JsonAsync("/api/v1/places")).Titles().Count);
    }

    [Fact]
    public async Task Merging_moves_all_that_hangs_on_a_duplicate_and_its_link_leads_on()
    {
        var site = await Sites.Members;
        var (fan, moderator) = (await site.NewMemberAsync(), await site.NewMemberAsync(Role.Moderator));
        var (from, into) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await (await site.NewMemberAsync()).AddPlaceAsync()
        );
        var photo = (string)(await from.AddPhotoAsync(width: 60))["url"]!;
        foreach (var (person, place) in new[] { (fan, from), (fan, into), (moderator, from), (into.Owner, from) })
            await person.Api.PutAsync($"{place.Api}/like", new { });
        await fan.CommentAsync(from, "Пренесен");
        await fan.Api.PutAsync($"{into.Api}/note", new { html = "Едно" });
        await fan.Api.PutAsync($"{from.Api}/note", new { html = "Две" });
        Task<Answer> MergeAsync(long intoId) =>
            moderator.Api.PostAsync(
                "/api/v1/admin/places/merge",
                new
                {
                    fromId = from.Id,
                    intoId,
                    reason = "Дубликат",
                }
            );

        (await MergeAsync(from.Id)).ErrorOf("intoId");
        (await MergeAsync(into.Id)).Expect(HttpStatusCode.NoContent);
        await site.SettleAsync();

        Assert.Equal(
            (2, photo),
            ((int)(await into.ReadAsync())["likes"]!, Assert.Single(await into.PhotosAsync("url")))
        );
        (await site.Anyone.GetAsync(photo)).Expect(HttpStatusCode.OK);
        Assert.Equal(["Пренесен"], (await site.Anyone.JsonAsync($"{into.Api}/comments")).Each<string>("text"));
        Assert.Equal(["Едно\nДве"], (await fan.Api.JsonAsync("/api/v1/notes")).Each<string>("text"));
        Assert.Equal(
            into.Page,
            (await site.Anyone.GetAsync(from.Page)).Expect(HttpStatusCode.MovedPermanently).Header("Location")
        );
        Assert.Contains("Дубликат", (await from.Owner.MailAsync("Merged")).TextBody);
    }
}
