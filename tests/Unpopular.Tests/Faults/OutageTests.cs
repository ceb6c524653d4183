using Unpopular.Host.Database;

namespace Unpopular.Tests.Faults;

public sealed class OutageTests : IAsyncLifetime
{
    private readonly TempFolder _folder = new();
    private EmbeddedPostgres _postgres = null!;

    public async ValueTask InitializeAsync() => await StartDatabaseAsync();

    public async ValueTask DisposeAsync()
    {
        await _postgres.DisposeAsync();
        _folder.Dispose();
    }

    [Fact]
    public async Task While_the_database_is_away_the_answer_is_503_and_then_all_works_again()
    {
        await using var site = await Installation.CreateAsync(_postgres.ConnectionString);
        await using var server = site.Serve();
        var browser = await server.VisitAsync();
        var token = await site.NewMemberAsync(browser, "before");
        var program = await server.VisitWithAsync(token);
        await browser.SignInAsAsync("before");

        await _postgres.DisposeAsync();
        await ExpectUnavailableAsync(browser, program);

        await StartDatabaseAsync();
        await ExpectRecoveryAsync(site, browser);
    }

    private static async Task ExpectUnavailableAsync(Visitor browser, Visitor program)
    {
        var page = await browser.GetAsync("/").ExpectAsync(HttpStatusCode.ServiceUnavailable);
        Assert.Equal("A short rest", page.Page.Text("h1"));

        var problem = await program.GetAsync("/api/v1/places").ExpectAsync(HttpStatusCode.ServiceUnavailable);
        Assert.Contains("database is not answering", (string?)problem.Json["detail"]);

        await browser.GetAsync("/health/ready").ExpectAsync(HttpStatusCode.ServiceUnavailable);
        await browser.GetAsync("/health/live").ExpectAsync(HttpStatusCode.OK);
    }

    private static async Task ExpectRecoveryAsync(Installation site, Visitor browser)
    {
        await browser.WaitForOkAsync("/account");

        // A new member needs a write, a message and a mail.
        await site.NewMemberAsync(browser, "after");
    }

    private async Task StartDatabaseAsync() =>
        _postgres = await EmbeddedPostgres.JoinAsync(_folder.Path, CancellationToken.None);
}
