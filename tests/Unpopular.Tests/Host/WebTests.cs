using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;

namespace Unpopular.Tests.Host;

public sealed class WebTests
{
    [Theory]
    [InlineData("/", 200)]
    [InlineData("/nowhere", 404)]
    [InlineData("/api/v1/places", 200)]
    public async Task Every_answer_carries_the_security_headers(string path, int status)
    {
        var site = await Sites.Sample;

        var result = await site.Alba.Scenario(scenario =>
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
    public async Task The_language_follows_the_browser_and_falls_back_to_Bulgarian(string accepted, string language)
    {
        var site = await Sites.Sample;

        var answer = await site.Anyone.GetAsync("/", ("Accept-Language", accepted));

        Assert.Equal(language, answer.Page.Attribute("html", "lang"));
    }

    [Fact]
    public async Task A_repeated_language_switch_is_ignored()
    {
        var site = await Sites.Sample;

        var answer = await site.NewVisitor().GetAsync("/?lang=bg&lang=", ("Accept-Language", "en"));

        Assert.Equal("en", answer.Page.Attribute("html", "lang"));
    }

    [Fact]
    public async Task The_language_switch_keeps_the_filters()
    {
        var site = await Sites.Sample;
        var visitor = site.NewVisitor();

        var switched = await visitor.PageAsync(await SwitchLinkAsync(visitor, "/?category=view"));

        Assert.Equal("1 място", switched.Text("#result-count"));
    }

    [Fact]
    public async Task The_language_switch_is_remembered()
    {
        var site = await Sites.Sample;
        var visitor = site.NewVisitor();
        await visitor.PageAsync(await SwitchLinkAsync(visitor, "/?category=view"));

        var later = await visitor.PageAsync("/");

        Assert.Equal("7 места", later.Text("#result-count"));
    }

    [Theory]
    [InlineData("/nowhere")]
    [InlineData("/error")]
    [InlineData("/places/999")]
    [InlineData("/places/99999999999999999999999")]
    public async Task An_unknown_address_gets_a_friendly_page(string path)
    {
        var site = await Sites.Sample;

        var answer = await site.Anyone.GetAsync(path);

        Assert.Equal("This path leads nowhere", answer.Expect(HttpStatusCode.NotFound).Page.Text("h1"));
    }

    [Theory]
    [InlineData("GET", "/api/v1/nothing", 404)]
    [InlineData("PATCH", "/api/v1/locations/parse", 405)]
    public async Task The_api_answers_with_problems(string method, string path, int status)
    {
        var site = await Sites.Sample;

        var answer = await site.Anyone.SendAsync(new HttpMethod(method), path);

        Assert.Equal(status, (int)answer.Status);
        Assert.Equal(status, (int)answer.Json["status"]!);
        Assert.Equal("application/problem+json", answer.Header("Content-Type"));
    }

    [Theory]
    [InlineData("HEAD", 200)]
    [InlineData("POST", 400)]
    [InlineData("TRACE", 405)]
    public async Task A_page_is_not_rendered_for_a_method_that_it_lacks(string method, int status)
    {
        var site = await Sites.Sample;

        var answer = await site.Anyone.SendAsync(new HttpMethod(method), "/places/1/boyanski-vodopad");

        Assert.Equal(status, (int)answer.Status);
    }

    [Fact]
    public async Task Faults_get_a_friendly_answer_without_their_details()
    {
        var options = new SiteOptions { Settings = { ["Logging:LogLevel:Default"] = "None" }, Routes = AddFaultyRoute };
        await using var site = await TestSite.StartAsync(options);

        var page = await site.Anyone.GetAsync("/fault").ExpectAsync(HttpStatusCode.InternalServerError);
        var problem = await site.Anyone.GetAsync("/api/v1/fault").ExpectAsync(HttpStatusCode.InternalServerError);

        Assert.Equal("We stumbled", page.Page.Text("h1"));
        Assert.NotNull(page.Header("Content-Security-Policy"));
        Assert.Equal(500, (int)problem.Json["status"]!);
        Assert.DoesNotContain("secret", page.Text + problem.Text);
    }

    [Fact]
    public async Task Ready_needs_the_database_and_live_does_not()
    {
        var options = new SiteOptions { Settings = { ["Logging:LogLevel:Default"] = "None" } };
        await using var site = await TestSite.StartAsync(options);
        await site.Anyone.GetAsync("/health/ready").ExpectAsync(HttpStatusCode.OK);

        await TestDatabases.CloseAsync(site.ConnectionString);
        await site.Anyone.GetAsync("/health/ready").ExpectAsync(HttpStatusCode.ServiceUnavailable);
        await site.Anyone.GetAsync("/health/live").ExpectAsync(HttpStatusCode.OK);

        await TestDatabases.ReopenAsync(site.ConnectionString);
        await site.Anyone.WaitForOkAsync("/health/ready");
    }

    [Fact]
    public async Task Assets_are_fingerprinted_and_immutable()
    {
        var site = await Sites.Sample;
        var page = await site.Anyone.PageAsync("/");
        var stylesPath = page.Attribute("link[rel=stylesheet]", "href")!;

        var styles = await site.Anyone.GetAsync(stylesPath).ExpectAsync(HttpStatusCode.OK);
        var fontPath = Regex.Match(styles.Text, @"hashed/[^""]+\.woff2").Value;
        var font = await site.Anyone.GetAsync($"/assets/{fontPath}").ExpectAsync(HttpStatusCode.OK);

        Assert.Contains("immutable", styles.Header("Cache-Control"));
        Assert.Contains("immutable", font.Header("Cache-Control"));
    }

    private static async Task<string> SwitchLinkAsync(Visitor visitor, string path)
    {
        var page = await visitor.PageAsync(path);
        return $"/{page.Attribute("a[hreflang]", "href")}";
    }

    private static void AddFaultyRoute(WebApplication app)
    {
        app.MapGet("/{**path:regex(fault$)}", Fail).AllowAnonymous();

        static string Fail() => throw new InvalidOperationException("secret");
    }
}
