using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class ReportTests
{
    [Fact]
    public async Task A_report_needs_a_reason_and_a_target_comes_once_and_keeps_what_it_saw()
    {
        var site = await Sites.Members;
        var (place, reporter, moderator) = (
            await (await site.NewMemberAsync()).AddPlaceAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var photo = (string)(await place.AddPhotoAsync())["id"]!;
        var comment = await place.Owner.CommentAsync(place, "Купете си!");
        var reply = await place.Owner.CommentAsync(place, "Евтино!", comment);

        Assert.Contains("20", (await reporter.ReportAsync("place", place.Id, new string('я', 19))).ErrorOf("reason"));
        Assert.Contains(
            "5,000",
            (await reporter.ReportAsync("place", place.Id, new string('я', 5_001))).ErrorOf("reason")
        );
        (await reporter.ReportAsync("castle", 1)).ErrorOf("targetType");
        (await reporter.ReportAsync("place", 987_654)).Expect(HttpStatusCode.NotFound);
        (await (await site.NewUnverifiedAsync()).ReportAsync("place", place.Id)).Expect(HttpStatusCode.Forbidden);

        foreach (
            var (type, id) in new (string, object)[]
            {
                ("place", place.Id),
                ("photo", photo),
                ("comment", comment),
                ("reply", reply),
                ("profile", place.Owner.Name),
            }
        )
        {
            var answers = await Task.WhenAll(reporter.ReportAsync(type, id), reporter.ReportAsync(type, $"{id}"));
            Assert.Equal(
                [HttpStatusCode.Created, HttpStatusCode.Conflict],
                answers.Select(answer => answer.Status).Order()
            );
        }

        await place.Owner.Api.PutAsync($"/api/v1/comments/{comment}", new { text = "Хубаво място." });
        await place.Owner.Api.DeleteAsync($"{place.Api}/photos/{photo}");
        var edited = await moderator.Api.JsonAsync($"/api/v1/admin/content/comment/{comment}");
        Assert.Equal(
            ("Хубаво място.", "Купете си!", reporter.Name),
            (
                (string?)edited["content"]!["text"],
                (string?)edited["reports"]![0]!["text"],
                (string?)edited["reports"]![0]!["reporter"]
            )
        );
        Assert.StartsWith(
            "data:image/webp",
            (await (await moderator.SignInAsync()).PageAsync($"/admin/content/photo/{photo}")).Attribute(
                ".evidence",
                "src"
            )
        );
    }

    [Fact]
    public async Task The_queue_is_worked_through_everyone_is_told_and_the_log_keeps_it()
    {
        await using var site = await TestSite.StartAsync();
        var (author, first, second, moderator) = (
            await site.NewMemberAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var place = await author.AddPlaceAsync();
        var (rude, fine, spam) = (
            await author.CommentAsync(place, "Грубо"),
            await author.CommentAsync(place, "Прилично"),
            await author.CommentAsync(place, Sites.Markup)
        );
        foreach (var id in new[] { rude, fine, spam })
            await first.ReportAsync("comment", id);
        await second.ReportAsync("comment", rude);
        async Task<List<long>> QueueAsync(string query) =>
            (await moderator.Api.JsonAsync($"/api/v1/admin/reports?{query}"))
                .Each<string>("targetId")
                .ConvertAll(long.Parse);
        Task<Answer> PrioritiseAsync(long id, double priority) =>
            moderator.Api.PutAsync($"/api/v1/admin/content/comment/{id}/priority", new { priority });

        Assert.Equal([spam, fine, rude], await QueueAsync("sort=newest"));
        (await PrioritiseAsync(rude, -2)).ErrorOf("priority");
        (await PrioritiseAsync(rude, 1.5)).ErrorOf("priority");
        await PrioritiseAsync(rude, 3);
        await PrioritiseAsync(spam, 1_000_000);
        Assert.Equal([fine], await QueueAsync(""));
        Assert.Equal([spam, rude], await QueueAsync("view=prioritised"));
        Assert.Equal([rude, fine, spam], await QueueAsync("view=all&sort=oldest"));
        Assert.Contains(
            Sites.Markup,
            (await (await moderator.SignInAsync()).PageAsync("/admin/reports?view=all")).Texts("article h2")
        );

        await PrioritiseAsync(fine, -1);
        Assert.Contains("Left as it is", (await first.MailAsync("Прилично")).TextBody);
        (
            await moderator.Api.PostAsync(
                $"/api/v1/admin/content/comment/{rude}",
                new { measure = "edit", text = "Меко" }
            )
        ).ErrorOf("reason");
        await moderator.ModerateAsync($"comment/{rude}", "edit", "Меко");
        await moderator.ModerateAsync($"comment/{spam}", "delete");
        Assert.Contains("Edited", (await second.MailAsync("Грубо")).TextBody);
        Assert.Contains("Реклама", (await author.MailAsync("Deleted")).TextBody);
        Assert.Empty(site.Mailbox.To(author.Email, "Прилично"));

        Assert.Empty(await QueueAsync("view=all"));
        Assert.Equal(
            ["Меко", "Прилично"],
            (await site.Anyone.JsonAsync($"{place.Api}/comments?sort=oldest")).Each<string>("text")
        );
        (await first.ReportAsync("comment", fine)).Expect(HttpStatusCode.Created);

        await moderator.Api.DeleteAsync(place.Api);
        await site.SettleAsync();
        var log = await moderator.Api.JsonAsync("/api/v1/admin/log");
        Assert.Equal(["delete", "delete", "edit", "dismiss", "prioritise", "prioritise"], log.Each<string>("measure"));
        Assert.Equal(
            (moderator.Name, "Грубо", "Реклама"),
            (log.Each<string>("actor")[2], log.Each<string>("subject")[2], log.Each<string>("reason")[2])
        );
    }
}
