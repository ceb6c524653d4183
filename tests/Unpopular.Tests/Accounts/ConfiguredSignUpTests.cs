using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Accounts;

/// <summary>Signing up where the operator asks for hCaptcha, istempmail and longer passwords.</summary>
public sealed class ConfiguredSignUpTests : IClassFixture<ConfiguredSignUpTests.StrictSite>
{
    private const string Solved = "solved";
    private const string DisposableDomain = "fresh.example";

    private readonly StrictSite _strict;

    public ConfiguredSignUpTests(StrictSite strict)
    {
        _strict = strict;
        _strict.AreServicesDown = false;
        _strict.ErrorCode = "invalid-input-response";
    }

    private TestSite Site => _strict.Site;

    [Fact]
    public async Task The_form_shows_the_captcha()
    {
        var form = await Site.Anyone.PageAsync("/account/sign-up");

        Assert.Equal("site-key", form.Attribute(".h-captcha", "data-sitekey"));
    }

    [Fact]
    public async Task Only_a_page_with_the_captcha_admits_its_frames()
    {
        var form = await Site.Anyone.GetAsync("/account/sign-up");
        var home = await Site.Anyone.GetAsync("/");

        Assert.Contains("frame-src https://hcaptcha.com", form.Header("Content-Security-Policy"));
        Assert.DoesNotContain("hcaptcha", home.Header("Content-Security-Policy"));
    }

    [Fact]
    public async Task The_privacy_page_names_the_captcha_s_service()
    {
        var page = await Site.Anyone.PageAsync("/privacy");

        Assert.Contains("hcaptcha.com", page.Texts("li strong"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("guessed")]
    public async Task A_missing_or_wrong_captcha_is_refused(string? captcha)
    {
        var answer = await Site.RegisterAsync(captcha: captcha);

        answer.ErrorOf("captcha");
    }

    [Theory]
    [InlineData("not-using-dummy-secret", HttpStatusCode.BadRequest)]
    [InlineData("invalid-or-already-seen-response", HttpStatusCode.BadRequest)]
    [InlineData("sitekey-secret-mismatch", HttpStatusCode.BadRequest)]
    [InlineData("a-code-of-tomorrow", HttpStatusCode.BadRequest)]
    [InlineData("invalid-input-secret", HttpStatusCode.Created)]
    [InlineData("missing-input-secret", HttpStatusCode.Created)]
    public async Task Only_our_own_bad_secret_lets_a_refused_visitor_through(string code, HttpStatusCode expected)
    {
        _strict.ErrorCode = code;

        var answer = await Site.RegisterAsync(captcha: "guessed");

        answer.Expect(expected);
    }

    [Fact]
    public async Task A_solved_captcha_is_accepted()
    {
        var answer = await Site.RegisterAsync(captcha: Solved);

        answer.Expect(HttpStatusCode.Created);
    }

    [Fact]
    public async Task An_address_that_the_service_calls_disposable_is_refused()
    {
        var answer = await Site.RegisterAsync(email: $"a@{DisposableDomain}", captcha: Solved);

        Assert.Contains("Disposable", answer.ErrorOf("email"));
    }

    [Fact]
    public async Task Services_that_are_down_stop_no_one()
    {
        _strict.AreServicesDown = true;

        var answer = await Site.RegisterAsync(email: $"b@{DisposableDomain}", captcha: "unchecked");

        answer.Expect(HttpStatusCode.Created);
    }

    [Fact]
    public async Task The_operator_can_ask_for_longer_passwords()
    {
        var answer = await Site.RegisterAsync(password: "fourteen chars", captcha: Solved);

        Assert.Contains("at least 15", answer.ErrorOf("password"));
    }

    public sealed class StrictSite : Fixture
    {
        internal bool AreServicesDown { get; set; }

        internal string ErrorCode { get; set; }

        public override async ValueTask InitializeAsync()
        {
            var services = await OwnAsync(StandIn.StartAsync(MapServices));
            var options = new SiteOptions
            {
                Settings =
                {
                    ["Unpopular:HCaptcha:SiteKey"] = "site-key",
                    ["Unpopular:HCaptcha:Secret"] = "0xsecret",
                    ["Unpopular:HCaptcha:Url"] = services.Url,
                    ["Unpopular:IsTempMail:Token"] = "the-token",
                    ["Unpopular:IsTempMail:Url"] = services.Url,
                    ["Unpopular:Passwords:MinimumLength"] = "15",
                    ["Logging:LogLevel:Unpopular"] = "None",
                },
            };
            Site = await OwnAsync(TestSite.StartAsync(options));
        }

        private void MapServices(WebApplication app)
        {
            app.MapPost("/siteverify", CheckCaptcha);
            app.MapGet("/api/check/the-token/{domain}", CheckDomain);
        }

        private IResult CheckCaptcha(HttpRequest request)
        {
            if (AreServicesDown)
                return Results.StatusCode(502);

            var form = request.Form;
            var isSolved = form["secret"] == "0xsecret" && form["sitekey"] == "site-key" && form["response"] == Solved;
            return isSolved
                ? Results.Text("""{"success":true}""")
                : Results.Text($$"""{"success":false,"error-codes":["{{ErrorCode}}"]}""");
        }

        private IResult CheckDomain(string domain)
        {
            if (AreServicesDown)
                return Results.Text("<html>");

            return Results.Json(new { name = domain, blocked = domain == DisposableDomain });
        }
    }
}
