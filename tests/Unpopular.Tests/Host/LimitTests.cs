using System.Net.Http.Json;
using System.Text;

namespace Unpopular.Tests.Host;

public sealed class LimitTests
{
    [Fact]
    public async Task Each_kind_of_request_has_its_rate_and_assets_have_none()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Unpopular:RateLimits:Enabled"] = "true" } }
        );
        var (eager, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());

        await ExpectLimitAsync(
            () => site.Anyone.PostAsync("/api/v1/auth/token", new { }),
            leastAllowed: 0,
            "2 attempts with a password a second"
        );
        await ExpectLimitAsync(
            () => eager.Api.PutAsync("/api/v1/account/language", new { }),
            leastAllowed: 20,
            "5 writes a second"
        );
        (await other.Api.PutAsync("/api/v1/account/language", new { language = "bg" })).Expect(
            HttpStatusCode.NoContent
        );
        await ExpectLimitAsync(
            () => site.Anyone.GetAsync("/api/v1/locations/parse"),
            leastAllowed: 600,
            "600 requests a minute"
        );
        foreach (var path in new[] { "/favicon.svg", "/covers/1.svg", "/health/live" })
            (await site.Anyone.GetAsync(path)).Expect(HttpStatusCode.OK);
    }

    [Theory]
    [InlineData("", "127.0.0.1")]
    [InlineData("10.0.0.0/8", "127.0.0.1")]
    [InlineData("127.0.0.1", "198.51.100.7")]
    public async Task A_forwarded_address_counts_only_from_a_configured_proxy(string proxies, string seen)
    {
        await using var site = await TestSite.StartAsync(
            new() { Listens = true, Settings = { ["Unpopular:Proxies"] = proxies } }
        );
        site.Anyone.Headers["X-Forwarded-For"] = "203.0.113.1, 198.51.100.7";
        Assert.Equal(
            [seen],
            (await (await site.NewMemberAsync()).Api.JsonAsync("/api/v1/account/sessions")).Each<string>("address")
        );
    }

    [Fact]
    public async Task A_large_body_is_refused_with_the_limit_whether_or_not_it_declares_its_length()
    {
        await using var site = await TestSite.StartAsync(new() { Listens = true });
        var huge = new { login = new string('a', 300_000) };
        var declared = new StringContent(
            System.Text.Json.JsonSerializer.Serialize(huge),
            Encoding.UTF8,
            "application/json"
        );
        foreach (var content in new HttpContent[] { declared, JsonContent.Create(huge) })
            Assert.Contains(
                "256 KB",
                (await site.Anyone.SendAsync(HttpMethod.Post, "/api/v1/auth/token", content))
                    .Expect(HttpStatusCode.RequestEntityTooLarge)
                    .Text
            );

        Assert.Contains(
            "256 KB",
            (await site.NewVisitor().SubmitAsync("/account/sign-in", "Sign in", huge))
                .Expect(HttpStatusCode.RequestEntityTooLarge)
                .Page.Text("main")
        );
        byte[] photo = [.. Pictures.Make(), .. new byte[1 << 20]];
        var member = await site.NewMemberAsync();
        (await member.Api.UploadAsync(HttpMethod.Put, "/api/v1/account/avatar", photo)).Expect(
            HttpStatusCode.NoContent
        );
        Assert.Equal(
            "/account",
            (await (await member.SignInAsync()).SubmitAsync("/account", "Upload", new { file = photo })).RedirectedTo
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{")]
    [InlineData("{}")]
    [InlineData("""{"login":1,"token":1,"password":1,"language":1,"code":1,"challenge":1,"title":1}""")]
    [InlineData("""{"login":"\ud800","token":"\ud800","password":"\ud800"}""")]
    [InlineData(
        """{"login":"a\u0000","token":"a\u0000","password":"a\u0000","username":"a\u0000","email":"a\u0000@b.bg","name":"a\u0000","code":"\u0000","credential":{"id":"\u0000"}}"""
    )]
    public async Task Every_operation_with_a_body_refuses_a_bad_one_with_a_problem(string body)
    {
        var site = await Sites.Members;
        var paths = (await site.Anyone.JsonAsync("/openapi/v1.json"))["paths"]!.AsObject();
        var operations = paths
            .SelectMany(path =>
                path.Value!.AsObject()
                    .Where(method => method.Value!["requestBody"] is not null)
                    .Select(method => (Path: path.Key, Method: method.Key))
            )
            .ToList();
        Assert.NotEmpty(operations);
        var member = await site.NewMemberAsync();
        var place = await member.AddPlaceAsync();
        foreach (var (path, method) in operations)
        {
            var answer = await member.Api.SendAsync(
                new(method.ToUpperInvariant()),
                path.Replace("{id}", $"{place.Id}"),
                new StringContent(body, Encoding.UTF8, "application/json")
            );
            Assert.True(
                (int)answer.Status is >= 400 and < 500
                    && answer.Header("Content-Type")!.StartsWith("application/problem+json", StringComparison.Ordinal),
                $"{method} {path}: {answer.Status} {answer.Text}"
            );
        }
    }

    [Fact]
    public async Task Broken_bytes_and_broken_forms_are_no_fault_of_ours()
    {
        var visitor = (await Sites.Members).Anyone;
        var bytes = new ByteArrayContent([.. "{\"credential\":\""u8, 0xFF, .. "\"}"u8])
        {
            Headers = { { "Content-Type", "application/json" } },
        };
        Assert.InRange((int)(await visitor.SendAsync(HttpMethod.Post, "/api/v1/auth/passkey", bytes)).Status, 400, 401);
        var form = new ByteArrayContent([1]) { Headers = { { "Content-Type", "multipart/form-data" } } };
        Assert.InRange((int)(await visitor.SendAsync(HttpMethod.Get, "/account/sign-up", form)).Status, 200, 400);
    }

    // Buckets refill while this runs, so only the least that they allow is certain.
    private static async Task ExpectLimitAsync(Func<Task<Answer>> send, int leastAllowed, string words)
    {
        var answers = new List<Answer>();
        while (answers.Count < 5_000 && answers.TrueForAll(answer => answer.Status != HttpStatusCode.TooManyRequests))
            answers.AddRange(await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => send())));

        var refused = answers.First(answer => answer.Status == HttpStatusCode.TooManyRequests);
        Assert.InRange(
            answers.Count(answer => answer.Status != HttpStatusCode.TooManyRequests),
            leastAllowed,
            int.MaxValue
        );
        Assert.Equal("1", refused.Header("Retry-After"));
        Assert.Contains(words, (string?)refused.Json["detail"]);
    }
}
