namespace Unpopular.Tests.Host;

/// <summary>Each kind of request has a bucket of its own, so these tests do not disturb each other.</summary>
public sealed class RateLimitTests(RateLimitTests.LimitedSite limited) : IClassFixture<RateLimitTests.LimitedSite>
{
    private const int MostRequests = 5_000;
    private const int RequestsAtOnce = 10;

    private Visitor Anyone => limited.Site.Anyone;

    [Fact]
    public async Task Attempts_with_a_password_have_their_rate()
    {
        var answers = await SendUntilRefusedAsync(() => Anyone.PostAsync("/api/v1/auth/token", new { }));

        ExpectLimit(answers, leastAllowed: 0, "2 attempts with a password a second");
    }

    [Fact]
    public async Task Writes_have_their_rate_for_each_member()
    {
        const string Language = "/api/v1/account/language";

        var answers = await SendUntilRefusedAsync(() => limited.Eager.Api.PutAsync(Language, new { }));

        ExpectLimit(answers, leastAllowed: 20, "5 writes a second");
        await limited.Other.Api.PutAsync(Language, new { language = "bg" }).ExpectAsync(HttpStatusCode.NoContent);
    }

    [Fact]
    public async Task Reads_have_their_rate_which_spares_assets()
    {
        var answers = await SendUntilRefusedAsync(() => Anyone.GetAsync("/api/v1/locations/parse"));

        ExpectLimit(answers, leastAllowed: 600, "600 requests a minute");
        foreach (var path in new[] { "/favicon.svg", "/covers/1.svg", "/health/live" })
            await Anyone.GetAsync(path).ExpectAsync(HttpStatusCode.OK);
    }

    private static async Task<List<Answer>> SendUntilRefusedAsync(Func<Task<Answer>> send)
    {
        var answers = new List<Answer>();
        while (answers.Count < MostRequests && !answers.Exists(IsRefused))
        {
            var requests = Enumerable.Range(0, RequestsAtOnce).Select(_ => send());
            answers.AddRange(await Task.WhenAll(requests));
        }

        return answers;
    }

    // The buckets refill while a test runs, so only the least that they allow is certain.
    private static void ExpectLimit(List<Answer> answers, int leastAllowed, string words)
    {
        var allowed = answers.Count(answer => !IsRefused(answer));
        Assert.InRange(allowed, leastAllowed, int.MaxValue);

        var refused = answers.First(IsRefused);
        Assert.Equal("1", refused.Header("Retry-After"));
        Assert.Contains(words, (string?)refused.Json["detail"]);
    }

    private static bool IsRefused(Answer answer) => answer.Status == HttpStatusCode.TooManyRequests;

    /// <summary>Its members get their tokens before a test uses up the attempts with a password.</summary>
    public sealed class LimitedSite : Fixture
    {
        internal Person Eager { get; private set; } = null!;

        internal Person Other { get; private set; } = null!;

        public override async ValueTask InitializeAsync()
        {
            var options = new SiteOptions { Settings = { ["Unpopular:RateLimits:Enabled"] = "true" } };
            Site = await OwnAsync(TestSite.StartAsync(options));

            Eager = await Site.NewMemberAsync();
            Other = await Site.NewMemberAsync();
        }
    }
}
