using System.Net.Http.Json;

namespace Unpopular.Tests.Faults;

public sealed class TwoNodeTests
{
    [Fact]
    public async Task Two_nodes_act_as_one_site_and_the_survivor_finishes_the_other_s_messages()
    {
        await using var site = await Installation.CreateAsync();
        await using var first = site.Serve();
        await using var second = site.Serve();
        var (one, two) = (await first.VisitAsync(), await second.VisitAsync());
        var token = await site.NewMemberAsync(one, "walker");

        // Cookies ignore the port, so this browser meets both nodes as it would behind a balancer.
        var browser = await first.VisitAsync();
        var form = await browser.PageAsync("/account/sign-in");
        form.QuerySelector("main form")!.SetAttribute("action", $"{second.Address}account/sign-in");
        Assert.Equal(
            "/",
            (
                await browser.SubmitAsync(form, "Sign in", new { login = "walker", password = Person.GoodPassword })
            ).RedirectedTo
        );
        (await browser.GetAsync("/account")).Expect(HttpStatusCode.OK);

        // The second node has the empty feed in its caches, and hears nothing of the write.
        await Task.WhenAll(two.PageAsync("/"), browser.PageAsync($"{second.Address}"));
        (
            await browser.SubmitAsync(
                "/places/new",
                "Add the place",
                new
                {
                    title = "Стара чешма",
                    location = "42.5, 25.5",
                    photos = Pictures.Make(),
                }
            )
        ).Expect(HttpStatusCode.Found);
        var feed = await browser.PageAsync($"{second.Address}");
        Assert.Equal("Стара чешма", feed.Text(".card h3"));
        (await two.GetAsync(feed.Attribute(".card .photo", "src")!)).Expect(HttpStatusCode.OK);
        await TestRun.Eventually(
            async () => (await two.PageAsync("/")).Texts(".card h3") is ["Стара чешма"],
            "the other node's cache to lapse"
        );

        foreach (var node in new[] { one, two })
            await node.PostAsync("/api/v1/auth/forgot-password", new { login = "walker" });
        foreach (var node in new[] { one, two, one, two, one, two })
            await node.PostAsync("/api/v1/auth/token", new { login = "walker", password = "wrong" });
        (await one.PostAsync("/api/v1/auth/token", new { login = "walker", password = Person.GoodPassword })).Expect(
            HttpStatusCode.Unauthorized
        );

        var fan = await site.NewMemberAsync(two, "fan");
        Task<Answer> CommentAsync(Visitor node, int number) =>
            node.SendAsync(
                HttpMethod.Post,
                "/api/v1/places/1/comments",
                JsonContent.Create(new { text = $"Номер {number}" }),
                fan
            );
        await Task.WhenAll(
            Enumerable
                .Range(0, 20)
                .Select(async number =>
                    (await CommentAsync(number % 2 == 0 ? one : two, number)).Expect(HttpStatusCode.Created)
                )
        );
        await site.SettleAsync();
        int Mails(string subject) => site.Mailbox.To("walker@example.org", subject).Count;
        Assert.Equal((1, 1, 20), (Mails("new password"), Mails("locked"), Mails("comment")));

        site.Mailbox.IsStalling = true;
        await CommentAsync(one, 20);
        await TestRun.Eventually(() => Task.FromResult(site.Mailbox.HasStalled), "the first node to be sending");
        await first.SignalAsync("KILL");
        site.Mailbox.IsStalling = false;
        await site.SettleAsync();
        Assert.Equal(21, Mails("comment"));
        (await two.GetAsync("/api/v1/account", token)).Expect(HttpStatusCode.OK);
    }
}
