using System.IO.Compression;
using AngleSharp.Html.Parser;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Community;

public sealed class CommentTests
{
    [Fact]
    public async Task Comments_keep_their_rules_their_one_level_and_their_placeholders()
    {
        var site = await Sites.Members;
        var (place, author, other) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync()
        );
        Task<Answer> PostAsync(string text, long? parentId = null) =>
            author.Api.PostAsync($"{place.Api}/comments", new { text, parentId });
        foreach (var bad in new[] { " ", new string('я', 2_001), "a\0b", "ебаси" })
            (await PostAsync(bad)).ErrorOf("text");
        (await PostAsync("Отговор", parentId: 999_999)).ErrorOf("parentId");
        var twice = await Task.WhenAll(PostAsync(Sites.Markup), PostAsync(Sites.Markup));
        Assert.Equal([201, 409], twice.Select(answer => (int)answer.Status).Order());

        var root = (long)twice.Single(answer => answer.Status == HttpStatusCode.Created).Json["id"]!;
        var reply = await CommentAsync(other, place, "Първи отговор", root);
        var nested = (await PostAsync(Sites.Markup, reply)).Expect(HttpStatusCode.Created).Json;
        Assert.Equal(root, (long)nested["parentId"]!);
        (await other.Api.PutAsync($"/api/v1/comments/{root}", new { text = "Чуждо" })).Expect(HttpStatusCode.Forbidden);
        (await other.Api.DeleteAsync($"/api/v1/comments/{root}")).Expect(HttpStatusCode.Forbidden);
        (await other.Api.PutAsync($"/api/v1/comments/{reply}", new { text = "Поправен" })).Expect(HttpStatusCode.OK);

        var page = await site.Anyone.PageAsync((await site.Anyone.GetAsync($"/comments/{reply}")).RedirectedTo);
        Assert.Equal([Sites.Markup, "Поправен", Sites.Markup], page.Texts(".comment-text"));
        Assert.Equal([author.Name, other.Name, author.Name], page.Texts(".comment-author"));
        Assert.EndsWith("edited", page.Text($"#comment-{reply} > header"));
        Assert.Equal(
            "0 places 0 likes 1 comment 1 reply 0 days with us",
            (await site.Anyone.PageAsync($"/users/{author.Name}?handler=Card")).Text(".figures")
        );

        foreach (var id in new[] { root, (long)nested["id"]! })
            await author.Api.DeleteAsync($"/api/v1/comments/{id}");
        var placeholder = Assert.Single((await site.Anyone.JsonAsync($"{place.Api}/comments"))["items"]!.AsArray())!;
        Assert.Equal(
            (true, "", null, 1),
            (
                (bool)placeholder["isDeleted"]!,
                (string?)placeholder["text"],
                (string?)placeholder["author"],
                placeholder["replies"]!.AsArray().Count
            )
        );
        await other.Api.DeleteAsync($"/api/v1/comments/{reply}");
        Assert.Empty((await site.Anyone.JsonAsync($"{place.Api}/comments")).Each<long>("id"));
    }

    [Fact]
    public async Task Votes_toggle_and_every_order_pages_without_gaps()
    {
        var site = await Sites.Members;
        var (place, voter) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
        var ids = new List<long>();
        for (var n = 0; n < 4; n++)
            ids.Add(await CommentAsync(place.Owner, place, $"Коментар {n}"));
        async Task<int> VoteAsync(int index, int value) =>
            (int)(await voter.Api.PostAsync($"/api/v1/comments/{ids[index]}/vote", new { value })).Json["score"]!;
        Assert.Equal(
            (1, 0, 1, -1, 1),
            (
                await VoteAsync(2, 1),
                await VoteAsync(2, 1),
                await VoteAsync(2, 1),
                await VoteAsync(2, -1),
                await VoteAsync(1, 1)
            )
        );
        (await place.Owner.Api.PostAsync($"/api/v1/comments/{ids[0]}/vote", new { value = 1 })).Expect(
            HttpStatusCode.Forbidden
        );

        foreach (
            var (sort, expected) in new[]
            {
                ("highest", "1302"),
                ("lowest", "2031"),
                ("newest", "3210"),
                ("oldest", "0123"),
            }
        )
        {
            var seen = "";
            for (string? cursor = ""; cursor is not null; )
            {
                var page = await site.Anyone.JsonAsync($"{place.Api}/comments?sort={sort}&limit=1&cursor={cursor}");
                (seen, cursor) = (seen + page.Each<string>("text").Single()[^1], (string?)page["next"]);
            }

            Assert.Equal(expected, seen);
        }

        for (var n = 0; n < 7; n++)
            await CommentAsync(voter, place, $"Отговор {n}", ids[1]);
        var first = await site.Anyone.PageAsync(place.Page);
        Assert.Equal(5, first.Texts(".comment .comment").Count);
        Assert.Equal(
            7,
            (await site.Anyone.PageAsync(first.Attribute(".comment > p > a", "href")!)).Texts(".comment .comment").Count
        );
        Assert.Equal(
            7,
            (await site.Anyone.JsonAsync($"{place.Api}/comments?parentId={ids[1]}")).Each<long>("id").Count
        );
    }

    [Fact]
    public async Task People_hear_of_comments_and_replies_until_they_unsubscribe_in_one_click()
    {
        var site = await Sites.Members;
        var (owner, guest) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var place = await owner.AddPlaceAsync(new { title = Sites.Markup, location = "42.5, 25.1" });
        var comment = await CommentAsync(guest, place, Sites.Markup);
        await CommentAsync(owner, place, "Благодаря", comment);
        await guest.MailAsync("A reply to your comment");

        var mail = await owner.MailAsync("A new comment");
        var html = new HtmlParser().ParseDocument(mail.HtmlBody!);
        Assert.Contains(Sites.Markup, html.Texts("p"));
        Assert.Empty(html.QuerySelectorAll("script"));
        Assert.Equal("List-Unsubscribe=One-Click", mail.Headers["List-Unsubscribe-Post"]);
        var link = mail.Headers["List-Unsubscribe"]!.Trim('<', '>');
        (await site.Anyone.GetAsync(link)).Expect(HttpStatusCode.OK);
        Assert.Empty((await owner.Api.JsonAsync("/api/v1/notifications"))["muted"]!.AsArray());
        (
            await site.Anyone.SendAsync(
                HttpMethod.Post,
                link,
                new FormUrlEncodedContent([new("List-Unsubscribe", "One-Click")])
            )
        ).Expect(HttpStatusCode.OK);
        (await site.Anyone.PostAsync(link[..^3])).Expect(HttpStatusCode.BadRequest);

        await CommentAsync(guest, place, "Още нещо");
        await place.SuggestAsync(guest, new { city = "Ягода" });
        await owner.MailAsync("suggested change");
        Assert.Single(site.Mailbox.To(owner.Email, "comment"));
        var device = await owner.SignInAsync();
        Assert.Equal("3", (await device.PageAsync("/about")).Text(".bell .count"));
        var news = await device.PageAsync("/notifications");
        Assert.Equal($"A new comment on “{Sites.Markup}”", news.Texts(".rows a")[1]);
        Assert.Equal("", (await device.PageAsync("/about")).Text(".bell .count"));
        await device.SubmitAsync(news, "Save", new { mailed = "comment" });
        Assert.Equal(
            ["reply", "suggestion"],
            (await owner.Api.JsonAsync("/api/v1/notifications"))["muted"]!.AsArray().GetValues<string>()
        );
    }

    [Fact]
    public async Task A_note_is_sanitised_searchable_and_seen_by_no_one_else()
    {
        var site = await Sites.Members;
        var (writer, admin) = (await site.NewMemberAsync(), await site.NewMemberAsync(Role.Admin));
        var place = await admin.AddPlaceAsync();
        var path = $"{place.Api}/note";
        var saved = await writer.Api.PutAsync(
            path,
            new
            {
                html = """<div onclick="x()"><strong>Тайна</strong> пътека<script>alert(1)</script><img src=x onerror=y><a href="javascript:z()">тук</a> &lt;b&gt;</div>""",
            }
        );
        Assert.Equal(
            "<div><strong>Тайна</strong> пътека<a>тук</a> &lt;b&gt;</div>",
            (string?)saved.Expect(HttpStatusCode.OK).Json["html"]
        );
        foreach (
            var html in new[] { new string('я', 5_001), "&#1;", string.Concat(Enumerable.Repeat("<b><div>", 1_900)) }
        )
            (await writer.Api.PutAsync(path, new { html })).ErrorOf("html");
        (await writer.Api.PutAsync(path, new { html = "Остаряло", version = 0 })).Expect(HttpStatusCode.Conflict);

        var device = await writer.SignInAsync();
        foreach (
            var own in new[]
            {
                await writer.Api.GetAsync(path),
                await device.GetAsync(place.Page),
                await device.GetAsync("/account/notes?q=tayna"),
                await device.GetAsync("/account/notes?handler=Download"),
            }
        )
            Assert.Equal((true, true), (own.Text.Contains("Тайна"), own.Header("Cache-Control")!.Contains("no-store")));
        Assert.Equal(0, (int)(await writer.Api.JsonAsync("/api/v1/notes?q=море"))["total"]!);
        foreach (
            var others in new[]
            {
                await admin.Api.GetAsync(path),
                await admin.Api.GetAsync("/api/v1/notes"),
                await (await admin.SignInAsync()).GetAsync(place.Page),
            }
        )
            Assert.DoesNotContain("Тайна", others.Text);

        await device.SubmitAsync(place.Page, "Save the note");
        Assert.Contains("<strong>", (string?)(await writer.Api.JsonAsync(path))["html"]);
        (await writer.Api.DeleteAsync(path)).Expect(HttpStatusCode.NoContent);
        (await writer.Api.GetAsync(path)).Expect(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_export_and_both_deletions_cover_everything(bool keepContent)
    {
        await using var site = await TestSite.StartAsync();
        var (leaver, stayer) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var place = await stayer.AddPlaceAsync();
        foreach (var member in new[] { leaver, stayer })
        {
            await member.Api.PutAsync($"{place.Api}/like", new { });
            await member.Api.PutAsync($"{place.Api}/save", new { });
            await member.Api.PutAsync($"{place.Api}/note", new { html = "Лично" });
            await member.Api.PutAsync(
                $"{(await member.Api.PostAsync("/api/v1/lists", new { name = "Излет" })).Header("Location")}/places/{place.Id}",
                new { }
            );
        }

        await leaver.Api.PutAsync("/api/v1/notifications/preferences", new { muted = new[] { "comment" } });
        var answer = await CommentAsync(stayer, place, "Оставам", await CommentAsync(leaver, place, "Тръгвам"));
        await leaver.Api.PostAsync($"/api/v1/comments/{answer}/vote", new { value = 1 });
        using var archive = new ZipArchive(
            new MemoryStream((await leaver.Api.GetAsync("/api/v1/account/export")).Bytes)
        );
        Assert.Equal(
            [1, 1, 1, 1, 1, 1, 1],
            archive
                .Entries.Where(entry => entry.FullName.StartsWith("community/", StringComparison.Ordinal))
                .Select(entry => JsonNode.Parse(entry.Open())!.AsArray().Count)
        );

        var id = (await leaver.ChangeStoredAsync(_ => { })).Id;
        await leaver.Api.PostAsync("/api/v1/account/deletion", new { password = Person.GoodPassword, keepContent });
        await site.Anyone.PostAsync(
            "/api/v1/auth/confirm-deletion",
            new { token = (await leaver.MailAsync("deletion")).Token() }
        );
        await site.SettleAsync();
        var thread = (await site.Anyone.JsonAsync($"{place.Api}/comments"))["items"]![0]!;
        Assert.Equal(
            (keepContent ? "Тръгвам" : "", null, "Оставам", 0),
            (
                (string?)thread["text"],
                (string?)thread["author"],
                (string?)thread["replies"]![0]!["text"],
                (int)thread["replies"]![0]!["score"]!
            )
        );
        Assert.Equal(0, (int)(await place.ReadAsync())["likes"]!);
        var tables = await site.SqlAsync<string>(
            "select tablename::text from pg_tables where schemaname = 'community' and tablename <> 'mt_doc_tombstone'"
        );
        async Task<List<string>> RowsAsync() =>
            await site.SqlAsync<string>(
                string.Join(" union all ", tables.Select(table => $"select data::text from community.{table}"))
            );
        Assert.DoesNotContain($"{id}", string.Concat(await RowsAsync()));

        await stayer.Api.DeleteAsync(place.Api);
        await site.SettleAsync();
        Assert.Empty(JsonNode.Parse(Assert.Single(await RowsAsync()))!["placeIds"]!.AsArray());
    }

    private static async Task<long> CommentAsync(Person author, AddedPlace place, string text, long? parentId = null) =>
        (long)
            (await author.Api.PostAsync($"{place.Api}/comments", new { text, parentId }))
                .Expect(HttpStatusCode.Created)
                .Json["id"]!;
}
