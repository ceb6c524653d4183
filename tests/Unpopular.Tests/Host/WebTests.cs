using Microsoft.AspNetCore.Builder;
using Npgsql;

namespace Unpopular.Tests.Host;

public sealed class WebTests
{
    [Theory]
    [InlineData("/", 200)]
    [InlineData("/nowhere", 404)]
    [InlineData("/api/v1/places", 200)]
    public async Task Every_answer_carries_the_security_headers(string path, int status)
    {
        var result = await (await Sites.Sample).Alba.Scenario(scenario =>
        {
            scenario.Get.Url(path);
            scenario.StatusCodeShouldBe(status);
            scenario.Header("X-Content-Type-Options").SingleValueShouldEqual("nosniff");
            scenario.Header("Referrer-Policy").SingleValueShouldEqual("strict-origin-when-cross-origin");
            scenario.Header("Strict-Transport-Security").SingleValueShouldEqual("max-age=31536000");
        });
        var policy = result.Context.Response.Headers.ContentSecurityPolicy.ToString();
        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.DoesNotContain("unsafe", policy);
    }

    [Theory]
    [InlineData("", "bg")]
    [InlineData("de", "bg")]
    [InlineData("bg-BG,en;q=0.8", "bg")]
    [InlineData("de,fr;q=0.9,it;q=0.8,en-GB;q=0.7", "en")]
    public async Task The_language_follows_the_browser_and_falls_back_to_Bulgarian(string accepted, string language) =>
        Assert.Equal(
            language,
            (await (await Sites.Sample).Anyone.GetAsync("/", ("Accept-Language", accepted))).Page.Attribute(
                "html",
                "lang"
            )
        );

    [Fact]
    public async Task The_switch_keeps_the_filters_and_is_remembered()
    {
        var visitor = (await Sites.Sample).NewVisitor();
        var link = (await visitor.PageAsync("/?category=view")).Attribute("a[hreflang]", "href");
        Assert.Equal("1 място", (await visitor.PageAsync($"/{link}")).Text("#result-count"));
        Assert.Equal("7 места", (await visitor.PageAsync("/")).Text("#result-count"));
    }

    [Theory]
    [InlineData("/nowhere")]
    [InlineData("/error")]
    [InlineData("/places/999")]
    [InlineData("/places/99999999999999999999999")]
    public async Task An_unknown_address_gets_a_friendly_page(string path) =>
        Assert.Equal(
            "This path leads nowhere",
            (await (await Sites.Sample).Anyone.GetAsync(path)).Expect(HttpStatusCode.NotFound).Page.Text("h1")
        );

    [Theory]
    [InlineData("GET", "/api/v1/nothing", 404)]
    [InlineData("PATCH", "/api/v1/locations/parse", 405)]
    public async Task The_api_answers_with_problems(string method, string path, int status)
    {
        var answer = await (await Sites.Sample).Anyone.SendAsync(new(method), path);
        Assert.Equal(
            (status, status, "application/problem+json"),
            ((int)answer.Status, (int)answer.Json["status"]!, answer.Header("Content-Type"))
        );
    }

    [Theory]
    [InlineData("HEAD", 200)]
    [InlineData("POST", 400)]
    [InlineData("TRACE", 405)]
    public async Task A_page_is_not_rendered_for_a_method_that_it_lacks(string method, int status) =>
        Assert.Equal(
            status,
            (int)(await (await Sites.Sample).Anyone.SendAsync(new(method), "/places/1/boyanski-vodopad")).Status
        );

    [Fact]
    public async Task Faults_get_a_friendly_answer_without_their_details()
    {
        await using var site = await TestSite.StartAsync(
            new()
            {
                Settings = { ["Logging:LogLevel:Default"] = "None" },
                Routes = app =>
                    app.MapGet("/{**path:regex(fault$)}", string () => throw new InvalidOperationException("secret"))
                        .AllowAnonymous(),
            }
        );
        var page = (await site.Anyone.GetAsync("/fault")).Expect(HttpStatusCode.InternalServerError);
        var problem = (await site.Anyone.GetAsync("/api/v1/fault")).Expect(HttpStatusCode.InternalServerError);
        Assert.Equal(("We stumbled", 500), (page.Page.Text("h1"), (int)problem.Json["status"]!));
        Assert.DoesNotContain("secret", page.Text + problem.Text);
        Assert.NotNull(page.Header("Content-Security-Policy"));
    }

    [Fact]
    public async Task Ready_needs_the_database_and_live_does_not()
    {
        await using var site = await TestSite.StartAsync(
            new() { Settings = { ["Logging:LogLevel:Default"] = "None" } }
        );
        (await site.Anyone.GetAsync("/health/ready")).Expect(HttpStatusCode.OK);

        var name = new NpgsqlConnectionStringBuilder(site.ConnectionString).Database;
        var elsewhere = await Sites.Sample;
        await elsewhere.SqlAsync<bool>($"alter database {name} allow_connections false");
        await elsewhere.SqlAsync<bool>(
            $"select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '{name}'"
        );
        (await site.Anyone.GetAsync("/health/ready")).Expect(HttpStatusCode.ServiceUnavailable);
        (await site.Anyone.GetAsync("/health/live")).Expect(HttpStatusCode.OK);

        await elsewhere.SqlAsync<bool>($"alter database {name} allow_connections true");
        await TestRun.Eventually(
            async () => (await site.Anyone.GetAsync("/health/ready")).Status == HttpStatusCode.OK,
            "the site to be ready again"
        );
    }

    [Fact]
    public async Task Assets_are_fingerprinted_and_immutable()
    {
        var visitor = (await Sites.Sample).Anyone;
        var styles = (
            await visitor.GetAsync((await visitor.PageAsync("/")).Attribute("link[rel=stylesheet]", "href")!)
        ).Expect(HttpStatusCode.OK);
        var font = await visitor.GetAsync(
            "/assets/" + System.Text.RegularExpressions.Regex.Match(styles.Text, @"hashed/[^""]+\.woff2").Value
        );
        Assert.Contains("immutable", styles.Header("Cache-Control"));
        Assert.Contains("immutable", font.Expect(HttpStatusCode.OK).Header("Cache-Control"));
    }

    [Fact]
    public async Task OpenApi_describes_the_api_in_its_own_words()
    {
        var visitor = (await Sites.Sample).Anyone;
        var document = await visitor.JsonAsync("/openapi/v1.json");
        var schemas = document["components"]!["schemas"]!;
        var place = await visitor.JsonAsync("/api/v1/places/1");

        Assert.Equal(
            ["building", "view", "nature", "art", "venue", "other"],
            schemas["Category"]!["enum"]!.AsArray().GetValues<string>()
        );
        Assert.Empty(
            place
                .AsObject()
                .Select(field => field.Key)
                .Except(schemas["Place"]!["properties"]!.AsObject().Select(field => field.Key))
        );
        Assert.Equal(
            [
                "q",
                "category",
                "price",
                "access",
                "danger",
                "city",
                "province",
                "near",
                "radiusKm",
                "bbox",
                "author",
                "collection",
                "sort",
                "limit",
                "cursor",
            ],
            document["paths"]!["/api/v1/places"]!["get"]!["parameters"]!
                .AsArray()
                .Select(parameter => (string)parameter!["name"]!)
        );
    }

    [Fact]
    public async Task The_reference_lists_every_operation_and_its_examples_work()
    {
        var visitor = (await Sites.Sample).Anyone;
        var page = await visitor.PageAsync("/api");
        var paths = (await visitor.JsonAsync("/openapi/v1.json"))["paths"]!.AsObject();
        Assert.Equal(paths.Sum(path => path.Value!.AsObject().Count), page.QuerySelectorAll(".operation").Length);

        var examples = page.QuerySelectorAll(".operation .quiet-link");
        Assert.NotEmpty(examples);
        foreach (var example in examples)
            (await visitor.GetAsync(example.GetAttribute("href")!)).Expect(HttpStatusCode.OK);
    }
}
