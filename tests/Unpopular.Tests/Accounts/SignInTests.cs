namespace Unpopular.Tests.Accounts;

public sealed class SignInTests : SharedSiteTest
{
    private string OwnersToken => Owner.Api.Headers["Authorization"]["Bearer ".Length..];

    [Theory]
    [InlineData("/map?q=a&category=art", "/map?q=a&category=art")]
    [InlineData("/?city=София", "/?city=%D0%A1%D0%BE%D1%84%D0%B8%D1%8F")]
    [InlineData("https://elsewhere.example/", "/")]
    [InlineData("//elsewhere.example", "/")]
    [InlineData("/\\elsewhere.example", "/")]
    [InlineData("/\t/elsewhere.example", "/")]
    public async Task Sign_in_by_address_returns_only_to_a_local_page(string asked, string reached)
    {
        var page = $"/account/sign-in?returnUrl={Uri.EscapeDataString(asked)}";
        var fields = new { login = $" {Owner.Email.ToUpperInvariant()} ", password = Person.GoodPassword };

        var answer = await Site.NewVisitor().SubmitAsync(page, "Sign in", fields);

        Assert.Equal(reached, answer.RedirectedTo);
    }

    [Fact]
    public async Task The_session_s_cookie_has_every_protection()
    {
        var answer = await Site.NewVisitor().SubmitPasswordAsync(Owner);

        Assert.Matches(
            "__Host-session=[^;]{43}; max-age=[0-9]+; path=/; secure; samesite=lax; httponly",
            answer.Header("Set-Cookie")
        );
    }

    [Fact]
    public async Task The_api_takes_only_tokens()
    {
        var cookie = await NewCookieAsync();

        var withCookie = await OwnerDevice.GetAsync("/api/v1/account");
        var withCookieAsToken = await Site.Anyone.GetAsync("/api/v1/account", ("Authorization", $"Bearer {cookie}"));

        Assert.Equal("Bearer", withCookie.Expect(HttpStatusCode.Unauthorized).Header("WWW-Authenticate"));
        withCookieAsToken.Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Pages_take_only_cookies()
    {
        var answer = await Owner.Api.GetAsync("/account/data", ("Cookie", $"__Host-session={OwnersToken}"));

        Assert.Equal("/account/sign-in?returnUrl=%2Faccount%2Fdata", answer.RedirectedTo);
    }

    [Fact]
    public async Task Neither_a_cookie_nor_a_token_is_stored()
    {
        var cookie = await NewCookieAsync();

        var sessions = await Site.SqlAsync<string>("select data::text from accounts.mt_doc_session");

        Assert.DoesNotMatch($"{cookie}|{OwnersToken}", string.Concat(sessions));
    }

    [Fact]
    public async Task A_page_for_someone_signed_in_is_never_cached()
    {
        var answer = await OwnerDevice.GetAsync("/");

        Assert.Contains("no-store", answer.Header("Cache-Control"));
    }

    [Fact]
    public async Task No_form_works_without_its_antiforgery_token()
    {
        var device = await Owner.SignInAsync();
        var withoutToken = new { __RequestVerificationToken = "" };

        var answer = await device.SubmitAsync("/account/sign-out", "Sign out of this device", withoutToken);

        answer.Expect(HttpStatusCode.BadRequest);
        await device.GetAsync("/account").ExpectAsync(HttpStatusCode.OK);
    }

    /// <summary>Signs in, and gives the value of the session's cookie.</summary>
    private async Task<string> NewCookieAsync()
    {
        var answer = await Site.NewVisitor().SubmitPasswordAsync(Owner).ExpectAsync(HttpStatusCode.Found);
        var nameAndValue = answer.Header("Set-Cookie").Split(';')[0];
        return nameAndValue.Split('=')[1];
    }
}
