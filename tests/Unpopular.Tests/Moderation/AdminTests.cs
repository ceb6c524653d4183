using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Moderation;

public sealed class AdminTests
{
    [Fact]
    public async Task Every_admin_route_admits_only_whom_it_should()
    {
        var site = await Sites.Members;
        var routes = site
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(route =>
                (route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]).Select(method =>
                    (Method: method, Path: $"/{route.RoutePattern.RawText!.TrimStart('/')}")
                )
            )
            .Where(route => route.Path.Split('/').Contains("admin"))
            .ToList();
        Assert.InRange(routes.Count, 34, int.MaxValue);
        Person?[] people =
        [
            null,
            await site.NewUnverifiedAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator),
            await site.NewMemberAsync(Role.Admin),
        ];
        var (place, memberId) = (await people[2]!.AddPlaceAsync(), await people[2]!.IdAsync());

        foreach (var (rank, person) in people.Index())
        {
            var device = person is null ? site.Anyone : await person.SignInAsync();
            foreach (var (method, pattern) in routes)
            {
                var path = pattern
                    .Replace("{type}/{id}", $"place/{place.Id}")
                    .Replace("{id:guid}", "{id}")
                    .Replace("{id}", $"{memberId}");
                var (isApi, needed) = (
                    path.StartsWith("/api", StringComparison.Ordinal),
                    path.Split('/').Intersect(["members", "sign-ins", "messages"]).Any() ? 4 : 3
                );
                var body =
                    method == "GET" ? null : new StringContent("{}", System.Text.Encoding.UTF8, "application/json");
                var status = (int)
                    (await (isApi ? person?.Api ?? site.Anyone : device).SendAsync(new(method), path, body)).Status;

                // Past the guard, an empty body is refused as such.
                int[] expected =
                    person is null ? [isApi ? 401 : 302]
                    : rank < needed ? [403]
                    : method == "GET" ? [200]
                    : [204, 400, 405];
                Assert.True(expected.Contains(status), $"{method} {path} gave {status} at rank {rank}.");
            }
        }
    }

    [Fact]
    public async Task Admins_look_after_accounts_and_the_last_admin_stays()
    {
        await using var site = await TestSite.StartAsync();
        var (admin, member) = (await site.NewMemberAsync(Role.Admin), await site.NewUnverifiedAsync());
        var (adminId, memberId, device) = (await admin.IdAsync(), await member.IdAsync(), await member.SignInAsync());
        Task<Answer> TakeAsync(Guid id, string measure, string? role = null) =>
            admin.Api.PostAsync(
                $"/api/v1/admin/members/{id}",
                new
                {
                    measure,
                    role,
                    reason = "По правилата",
                    keepContent = false,
                }
            );
        async Task<List<string>> FindAsync(string query) =>
            (await admin.Api.JsonAsync($"/api/v1/admin/members?{query}")).Each<string>("username");

        Assert.Equal([member.Name], await FindAsync($"q={member.Email.ToUpperInvariant()}&state=unverified"));
        await TakeAsync(memberId, "verify");
        var place = await member.AddPlaceAsync();

        for (var attempt = 0; attempt < 6; attempt++)
            await member.AskForTokenAsync("wrong password");
        Assert.Equal([member.Name], await FindAsync("state=locked"));
        Assert.Equal(
            Enumerable.Repeat(member.Name, 6),
            (await admin.Api.JsonAsync("/api/v1/admin/sign-ins")).Each<string>("username")
        );
        await TakeAsync(memberId, "unlock");
        (await member.AskForTokenAsync()).Expect(HttpStatusCode.OK);

        await TakeAsync(memberId, "set-role", "moderator");
        (await device.GetAsync("/admin")).Expect(HttpStatusCode.OK);
        foreach (var measure in new[] { "set-role", "suspend", "delete" })
            (await TakeAsync(adminId, measure, "member")).Expect(HttpStatusCode.Conflict);

        await TakeAsync(memberId, "suspend");
        (await member.Api.GetAsync("/api/v1/notes")).Expect(HttpStatusCode.Unauthorized);
        Assert.StartsWith("/account/sign-in", (await device.GetAsync("/account")).RedirectedTo);
        Assert.NotEqual(HttpStatusCode.OK, (await member.AskForTokenAsync()).Status);
        Assert.Contains("По правилата", (await member.MailAsync("suspended")).TextBody);

        await admin.ReportAsync("place", place.Id);
        await TakeAsync(memberId, "delete");
        await member.MailAsync("deleted");
        await site.SettleAsync();
        (await site.Anyone.GetAsync(place.Api)).Expect(HttpStatusCode.NotFound);
        Assert.Empty((await admin.Api.JsonAsync("/api/v1/admin/reports?view=all")).Each<string>("targetId"));
        Assert.Equal(
            ["delete", "suspend", "set-role", "unlock", "verify"],
            (await admin.Api.JsonAsync("/api/v1/admin/log")).Each<string>("measure")
        );
    }

    [Fact]
    public async Task The_figures_count_each_thing_in_the_periods_that_hold_it()
    {
        await using var site = await TestSite.StartAsync();
        int[] daysAgo = [400, 200, 60, 20, 10, 5, 2, 0];
        foreach (var (days, before) in daysAgo.Zip(daysAgo.Prepend(400)))
        {
            site.Clock.Advance(TimeSpan.FromDays(before - days));
            var (place, fan) = (await (await site.NewMemberAsync()).AddPlaceAsync(), await site.NewMemberAsync());
            await place.AddPhotoAsync(width: 60);
            await fan.CommentAsync(place, "Отговор", await fan.CommentAsync(place, "Коментар"));
            await fan.Api.PutAsync($"{place.Api}/like", new { });
            await fan.Api.PutAsync($"{place.Api}/save", new { });
            if (days == 0)
                await fan.ReportAsync("place", place.Id);
        }

        var admin = await site.NewMemberAsync(Role.Admin);
        await site.NewUnverifiedAsync();
        var overview = await admin.Api.JsonAsync("/api/v1/admin/overview");

        var figures = overview["figures"]!
            .AsArray()
            .ToDictionary(
                figure => (string)figure!["name"]!,
                figure => $"{figure!["recent"]!.ToJsonString()} {figure["total"]}"
            );
        Assert.True(figures.Remove("members", out var members));
        Assert.Equal("[4,6,8,10,12,14,16] 18", members);
        Assert.Equal(["places", "photos", "comments", "replies", "likes", "saves"], figures.Keys);
        Assert.All(figures.Values, counts => Assert.Equal("[1,2,3,4,5,6,7] 8", counts));
        Assert.Equal(
            [9, 19, 24, 27, 29],
            overview["figures"]![0]!["days"]!
                .AsArray()
                .Index()
                .Where(day => (int)day.Item! == 1)
                .Select(day => day.Index)
        );
        Assert.Equal(
            ["adminMembers 1", "openReports 1", "unverifiedMembers 1"],
            overview["gauges"]!
                .AsArray()
                .Where(gauge => (int)gauge!["count"]! > 0)
                .Select(gauge => $"{gauge!["name"]} {gauge["count"]}")
                .Order()
        );
        Assert.Contains("8 likes", (await site.Anyone.PageAsync("/about")).Texts(".figures li"));
    }

    [Fact]
    public async Task A_mail_that_failed_for_good_is_listed_and_goes_out_on_retry()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Logging:LogLevel:Default"] = "None", ["Logging:LogLevel:Unpopular"] = "None" } }
        );
        var admin = await site.NewMemberAsync(Role.Admin);
        await site.Mailbox.GoDownAsync();
        var member = await site.NewUnverifiedAsync();

        // Spares the days of retries: the next failure is the last.
        await TestRun.Eventually(
            async () =>
            {
                await site.SqlAsync<int>(
                    "update messages.wolverine_incoming_envelopes set attempts = 99, execution_time = now() where status = 'Scheduled'"
                );
                return (int)(await admin.Api.JsonAsync("/api/v1/admin/messages"))["total"]! == 1;
            },
            "the mail to fail for good"
        );
        await site.Mailbox.ComeUpAsync();

        var device = await admin.SignInAsync();
        var page = await device.PageAsync("/admin/messages");
        Assert.Equal("SendMail", page.Text(".rows strong"));
        await device.SubmitAsync(page, "Retry all");
        await member.MailAsync("");
    }
}
