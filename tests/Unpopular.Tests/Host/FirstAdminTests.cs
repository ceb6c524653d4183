using System.Text.RegularExpressions;

namespace Unpopular.Tests.Host;

public sealed class FirstAdminTests
{
    [Fact]
    public async Task The_first_admin_comes_from_a_printed_link_that_works_once()
    {
        await using var site = await Installation.CreateAsync();
        await using (var server = site.Serve())
        {
            var visitor = await server.VisitAsync();
            var link = Regex.Match(server.Output, @"Become one at (?<link>\S+)").Groups["link"].Value;

            await BecomeAdminAsync(visitor, link);
            await visitor.GetAsync(link).ExpectAsync(HttpStatusCode.BadRequest);
        }

        await using var restarted = site.Serve();
        await restarted.VisitAsync();
        Assert.DoesNotContain("set-up", restarted.Output);
    }

    private static async Task BecomeAdminAsync(Visitor visitor, string link)
    {
        var fields = new
        {
            username = "стопанин",
            email = "one@example.org",
            password = Person.GoodPassword,
        };
        var answer = await visitor.SubmitAsync(link, "Create account", fields);
        Assert.Equal("/account", answer.RedirectedTo);

        var profile = await visitor.PageAsync("/users/стопанин");
        Assert.Equal("Admin", profile.Text(".tag"));
    }
}
